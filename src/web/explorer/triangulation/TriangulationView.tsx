import { useQuery } from "@apollo/client/react";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { TriangulationDocument } from "../../generated/graphql";
import { regularVertices, writeVertices } from "../coordinates/scene";
import { numbered, SelectField, TextField } from "../shared/fields";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { faultOf, Problem } from "../shared/Problem";
import { hrefOf, useViewState, wholeNumber } from "../shared/viewState";
import { CdsLabel, counted, SYMMETRIES } from "../shared/words";
import { Drawing } from "./Drawing";
import type { Shown } from "./lighting";
import { SignTables } from "./SignTables";
import { Tree } from "./Tree";
import "./triangulation.css";

function Summary({ shown: { id, n, cds, orbit, ears } }: { shown: Shown }): ReactElement {
  const weighHref = hrefOf("/coordinates", {
    vertices: writeVertices(regularVertices(n)),
    x: "1/4",
    y: "1/8",
    aOf: id,
    bOf: id,
  });
  return (
    <p className="lead">
      It has CDS{" "}
      <Link href={hrefOf("/catalogue", { n, cds: cds.label })}>
        <CdsLabel label={cds.label} />
      </Link>{" "}
      and {ears} ears, which are vertices on no chord. Its orbit{" "}
      <Link href={hrefOf("/catalogue", { n, show: "triangulations", orbit: orbit.id })}>
        {orbit.id}
      </Link>{" "}
      has {counted(orbit.size, "member")} ({SYMMETRIES[orbit.symmetry]}).{" "}
      <Link href={weighHref}>See its coordinates</Link>.
    </p>
  );
}

export function TriangulationView(): ReactElement {
  const { params, change } = useViewState();
  const variables = { id: params.get("id") ?? "T6.2", base: wholeNumber(params.get("base"), 1) };
  const { data, previousData, error, loading } = useQuery(TriangulationDocument, { variables });
  const [lit, light] = useState<string | null>(null);
  const shown = error ? null : (data ?? previousData)?.triangulation;
  const show = (id?: string): void => change({ id });

  return (
    <>
      <div>
        <h1 aria-live="polite">Triangulation {shown?.id}</h1>
        {shown && <Summary shown={shown} />}
      </div>
      <div className="controls">
        <TextField
          label="Id"
          size={10}
          value={variables.id}
          onCommit={(id) => change({ id, base: null })}
        />
        {shown && (
          <>
            <SelectField
              label="Base edge"
              value={`${variables.base}`}
              choices={numbered(shown.n, (from) => `${from}∧${(from % shown.n) + 1}`)}
              onChoose={(base) => change({ base })}
            />
            <div className="joined">
              <button onClick={() => show(shown.turned.id)}>Rotate left</button>
              <button onClick={() => show(shown.turnedBack.id)}>Rotate right</button>
              <button onClick={() => show(shown.reflected.id)}>Reflect</button>
            </div>
          </>
        )}
        <OpenInGraphiql query={TriangulationDocument} variables={variables} />
      </div>
      <Problem fault={faultOf(error)} />
      {shown && (
        <>
          <div className="two-up" aria-busy={loading}>
            <section className="card">
              <div>
                <h2>Drawing</h2>
                <p className="hint">
                  Click a chord to flip it. Point at a triangle to find it in the tree and the
                  tables.
                </p>
              </div>
              <Drawing shown={shown} lit={lit} light={light} onFlip={show} />
            </section>
            <section className="card">
              <div>
                <h2>Parsing tree</h2>
                <p className="hint">
                  Enter by the base edge, in orange. Each triangle leads on to the left (L) and
                  right (R).
                </p>
              </div>
              <Tree svg={shown.parsingTree.svg} lit={lit} light={light} />
            </section>
          </div>
          <SignTables shown={shown} lit={lit} light={light} />
        </>
      )}
    </>
  );
}
