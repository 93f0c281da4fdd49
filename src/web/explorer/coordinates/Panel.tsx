import { useApolloClient } from "@apollo/client/react";
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from "react";
import { unlessRefused } from "../../../core/errors";
import { triangulationById } from "../../../formats/triangulationById";
import { PolygonTikzDocument, WeightsDocument } from "../../generated/graphql";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { type Fault, faultOf, Problem } from "../shared/Problem";
import { save, SaveButton, SvgButton, TableButtons } from "../takeAway/buttons";
import { HeatMap } from "./HeatMap";
import { Stage, type Staging } from "./Stage";
import type { Weighing } from "./useWeighing";
import { tableOf, WeightTable } from "./Weights";

interface Props {
  title: string;
  /** What its numbers are. */
  quantity?: string;
  weighing: Weighing;
  staging: Staging;
  /** The id of the triangulation to draw, and what a click on one of its chords does. */
  chords?: { id?: string; onFlip: (id: string) => void };
  /** The controls that choose the system. */
  children: ReactNode;
}

/** One system: its heat map, and the point's weights in it. */
export function Panel({
  title,
  quantity = "Weight",
  weighing,
  staging,
  chords,
  children,
}: Props): ReactElement {
  const client = useApolloClient();
  const figure = useRef<SVGSVGElement>(null);
  const [tikzFault, setTikzFault] = useState<Fault>();
  const { heat, isShading, weights, violatedEdge, isWeighing, fault, variables } = weighing;
  const { vertices, point } = staging.scene;
  const [id, n] = [chords?.id, vertices.length];
  const triangulation = useMemo(
    () => (id ? unlessRefused(() => triangulationById(id, n)) : undefined),
    [id, n],
  );

  const saveTikz = async (): Promise<void> => {
    const { data, error } = await client.query({
      query: PolygonTikzDocument,
      variables: {
        polygon: { vertices: [...vertices] },
        point,
        triangulation: triangulation && id ? { id } : null,
      },
      fetchPolicy: "no-cache",
      errorPolicy: "all",
    });
    setTikzFault(faultOf(error));
    if (data?.polygon) save(`${title}.tex`, data.polygon.tikz);
  };

  return (
    <section className="card panel" aria-label={title}>
      <div className="spread">
        <h2>{title}</h2>
        <div className="take-away">
          <SvgButton name={title} figure={figure} />
          <SaveButton label="TikZ" onSave={() => void saveTikz()} />
        </div>
      </div>
      <div className="chooser">{children}</div>
      <div className="staged">
        <Stage
          ref={figure}
          label={`${title}, shaded for vertex ${staging.heated}`}
          staging={staging}
          scale={heat?.scale}
          chords={chords && triangulation && { triangulation, onFlip: chords.onFlip }}
        >
          {heat && <HeatMap heat={heat} camera={staging.camera} />}
        </Stage>
        {isShading && (
          <span className="badge shading" data-busy>
            Shading…
          </span>
        )}
      </div>
      <div className="weighed" aria-busy={isWeighing}>
        {!staging.isMoot && fault?.code !== "INVALID_POLYGON" && (
          <Problem fault={fault ?? tikzFault} />
        )}
        {violatedEdge && (
          <p className="hint">
            The point is outside, beyond the edge from {violatedEdge.join(" to ")}, so it has no
            weights.
          </p>
        )}
        {weights && (
          <>
            <WeightTable {...weights} name={quantity} label={`${title}, by vertex`} />
            <div className="take-away">
              <TableButtons name={title} table={() => tableOf(weights, quantity)} />
              {variables && <OpenInGraphiql query={WeightsDocument} variables={variables} />}
            </div>
          </>
        )}
      </div>
    </section>
  );
}
