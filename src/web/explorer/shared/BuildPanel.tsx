import { useMutation, useQuery } from "@apollo/client/react";
import { type ReactElement, useEffect } from "react";
import {
  BuildStatusDocument,
  CancelBuildDocument,
  StartBuildDocument,
} from "../../generated/graphql";
import { faultOf, Problem } from "./Problem";
import { counted } from "./words";

const BYTES_PER_ROW = 135;

/** Stands in for what needs a stored catalogue, and offers to build it. */
export function BuildPanel({ n, onStored }: { n: number; onStored: () => void }): ReactElement {
  const variables = { n };
  const status = useQuery(BuildStatusDocument, {
    variables,
    pollInterval: 500,
    fetchPolicy: "network-only",
  });
  const [start, started] = useMutation(StartBuildDocument, { variables, errorPolicy: "all" });
  const [cancel, cancelled] = useMutation(CancelBuildDocument, { variables, errorPolicy: "all" });
  const { state, progress = 0, failure, triangulationCount = "0" } = status.data?.catalogue ?? {};
  const isUnderWay = state === "QUEUED" || state === "BUILDING";
  const act = (): void => void (isUnderWay ? cancel() : start());
  useEffect(() => {
    if (state === "STORED") onStored();
  }, [state, onStored]);

  const megabytes = (Number(triangulationCount) * BYTES_PER_ROW) / 1e6;
  return (
    <section className="card">
      <h2>
        {isUnderWay
          ? `Building the ${n}-gon: ${Math.floor(100 * progress)}%`
          : `The ${n}-gon is not stored yet`}
      </h2>
      <p className="hint">
        Its {counted(triangulationCount, "triangulation")} take about{" "}
        {megabytes.toLocaleString("en", { maximumSignificantDigits: 2 })} MB in the database. A
        build goes on if you leave this page.
      </p>
      {isUnderWay && <progress aria-label="Build progress" value={progress} />}
      <div className="controls">
        <button onClick={act}>{isUnderWay ? "Cancel the build" : "Build the catalogue"}</button>
      </div>
      <Problem
        fault={
          faultOf((isUnderWay ? cancelled : started).error ?? status.error) ??
          (failure ? { message: failure } : undefined)
        }
        onRetry={act}
      />
    </section>
  );
}
