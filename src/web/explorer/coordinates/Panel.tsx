import { skipToken, useQuery } from "@apollo/client/react";
import type { ReactElement, ReactNode } from "react";
import {
  ChordsDocument,
  type CoordinateSystemInput,
  HeatDocument,
  WeightsDocument,
  type WeightsQuery,
} from "../../generated/graphql";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { Problem } from "../shared/Problem";
import { CELLS, HeatMap } from "./HeatMap";
import { Stage, type Staging } from "./Stage";
import { useLatest } from "./useLatest";

type Weighed = NonNullable<NonNullable<WeightsQuery["polygon"]>["system"]>["at"][number];

const LONGEST_FRACTION = 19;

function WeightTable({
  weighed: { exact, weights, violatedEdge },
}: {
  weighed: Weighed;
}): ReactElement {
  if (!weights) {
    return (
      <p className="hint">
        The point is outside, beyond the edge from {violatedEdge?.join(" to ")}, so it has no
        weights.
      </p>
    );
  }
  return (
    <table className="weights">
      <thead>
        <tr>
          <th scope="col">Vertex</th>
          <th scope="col" colSpan={2}>
            Weight
          </th>
        </tr>
      </thead>
      <tbody>
        {weights.map((weight, index) => {
          const [fraction, rounded] = [exact?.[index], `≈ ${weight.toFixed(6)}`];
          return (
            <tr key={index}>
              <th scope="row">{index + 1}</th>
              <td className="fraction">
                {fraction && fraction.length > LONGEST_FRACTION ? (
                  <details>
                    <summary>{rounded}</summary>
                    {fraction}
                  </details>
                ) : (
                  (fraction ?? rounded)
                )}
              </td>
              <td>
                <span className="bar" style={{ width: `${100 * weight}%` }} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

interface Props {
  title: string;
  system: CoordinateSystemInput;
  staging: Staging;
  /** True while the view shows a fault of the polygon or the point, which is no one system's. */
  isMoot: boolean;
  /** The controls that choose the system. */
  children: ReactNode;
}

/** One system: its heat map, and the point's weights in it. */
export function Panel({ title, system, staging, isMoot, children }: Props): ReactElement {
  const { vertices, point } = staging.scene;
  const polygon = { vertices: [...vertices] };
  const variables = { polygon, system, point };
  const weights = useLatest(WeightsDocument, variables);
  const heat = useLatest(HeatDocument, {
    polygon,
    system,
    cells: CELLS,
    values: vertices.map((_, index) => Number(index + 1 === staging.heated)),
  });
  const id = system.chordal?.id;
  const chords = useQuery(ChordsDocument, id ? { variables: { id } } : skipToken).data
    ?.triangulation?.chords;
  const fault = weights.fault ?? heat.fault;
  const weighed = weights.data?.polygon?.system?.at[0];

  return (
    <section className="card panel" aria-label={title}>
      <div className="spread">
        <h2>{title}</h2>
        <OpenInGraphiql query={WeightsDocument} variables={variables} />
      </div>
      <div className="chooser">{children}</div>
      <Stage staging={staging} chords={id ? chords : undefined}>
        {!heat.fault && <HeatMap heat={heat.data} camera={staging.camera} />}
      </Stage>
      <div aria-busy={!weights.isCurrent}>
        {!isMoot && fault?.code !== "INVALID_POLYGON" && <Problem fault={fault} />}
        {!weights.fault && weighed && <WeightTable weighed={weighed} />}
      </div>
    </section>
  );
}
