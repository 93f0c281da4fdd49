import { type ReactElement, type ReactNode, useEffect } from "react";

interface Props {
  /** Also the window's, and so the history's and a bookmark's. */
  title: string;
  /** The title, where it needs more than plain text. */
  shown?: ReactNode;
  children?: ReactNode;
}

export function Heading({ title, shown, children }: Props): ReactElement {
  useEffect(() => {
    document.title = `${title} · chordal-atlas`;
  }, [title]);
  return (
    <div>
      <h1 aria-live="polite">{shown ?? title}</h1>
      {children && <p className="lead">{children}</p>}
    </div>
  );
}

export function Status({
  children,
  isBusy,
}: {
  children: ReactNode;
  isBusy?: boolean;
}): ReactElement {
  return (
    <p className="hint" role="status" data-busy={isBusy || undefined}>
      {children}
    </p>
  );
}
