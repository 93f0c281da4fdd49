import type { ReactElement, ReactNode } from "react";

interface Props {
  title: ReactNode;
  hint?: ReactNode;
  /** The ways to take its contents away. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Card({ title, hint, actions, children }: Props): ReactElement {
  return (
    <section className="card">
      <div>
        <div className="spread">
          <h2>{title}</h2>
          {actions && <div className="take-away">{actions}</div>}
        </div>
        {hint && <p className="hint">{hint}</p>}
      </div>
      {children}
    </section>
  );
}

/** What may be larger than its card, and so must be in reach of the keyboard. */
export function Scroll({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
