import { CombinedGraphQLErrors } from "@apollo/client";
import { type ReactElement, type ReactNode, useState } from "react";
import { token } from "../client";

export interface Fault {
  readonly message: string;
  readonly code?: string;
  readonly vertex?: number;
}

/** The server's messages name fields of the API; here the same things are buttons. */
const PLAINER: [RegExp, string][] = [
  [/ \(in \$\S+\)$/, ""],
  [/hullOf for /, ""],
  [
    /^The query's cost reaches.*/,
    "That is too much work for a polygon this large. Try fewer vertices, or a simpler question.",
  ],
  [/ Send it as the header.*/, ""],
  [/ savedPolygons lists the names\./, ""],
  [/: cdsClasses lists those there are/, ""],
  [/with the mutation catalogueBuild.*/, "from the Catalogue view."],
];

export function faultOf(error: unknown): Fault | undefined {
  if (!error) return undefined;
  if (!CombinedGraphQLErrors.is(error)) {
    return { message: "The server cannot be reached. Check that it is running, and try again." };
  }
  const [{ message, extensions }] = error.errors;
  return {
    ...extensions,
    message: PLAINER.reduce((text, [jargon, plain]) => text.replace(jargon, plain), message),
  };
}

interface Props {
  fault?: Fault;
  /** Called once a token has been entered. */
  onRetry?: () => void;
  children?: ReactNode;
}

export function Problem({ fault, onRetry, children }: Props): ReactElement | null {
  if (!fault) return null;
  return (
    <div className={fault.code === "LIMIT_EXCEEDED" ? "notice" : "problem"} role="alert">
      <p>{fault.message}</p>
      {fault.code === "UNAUTHENTICATED" && onRetry && <TokenForm onEntered={onRetry} />}
      {children}
    </div>
  );
}

function TokenForm({ onEntered }: { onEntered: () => void }): ReactElement {
  const [text, setText] = useState("");
  return (
    <form
      className="controls"
      onSubmit={(event) => {
        event.preventDefault();
        token.set(text.trim());
        onEntered();
      }}
    >
      <label className="field">
        <span>Token</span>
        <input
          type="password"
          required
          pattern="\s*[!-~]+\s*"
          autoComplete="off"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <button>Try again</button>
    </form>
  );
}
