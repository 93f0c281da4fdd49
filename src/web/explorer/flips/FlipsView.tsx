import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import { unlessRefused } from "../../../core/errors";
import { Triangulation } from "../../../core/triangulations/triangulation";
import { triangulationId } from "../../../formats/ids";
import { FlipPathDocument, type FlipPathQuery } from "../../generated/graphql";
import { VertexCount } from "../shared/fields";
import { WITHOUT_SIZED_FILTERS } from "../shared/filters";
import { Term } from "../shared/glossary";
import { Heading, Status } from "../shared/Heading";
import { IdLink, shortId, sizeIn, usualTriangulation } from "../shared/ids";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { placeIn } from "../shared/place";
import { faultOf, Problem } from "../shared/Problem";
import { TriangulationField } from "../shared/TriangulationField";
import { useViewState, wholeNumber } from "../shared/viewState";
import { counted } from "../shared/words";
import { FlipGraph } from "./FlipGraph";
import "./flips.css";
import { Steps } from "./Steps";

type Found = NonNullable<FlipPathQuery["triangulation"]>;

const ORDERS = {
  ABOVE: "lies above",
  BELOW: "lies below",
  EQUAL: "is",
  INCOMPARABLE: "lies neither above nor below",
};

/** Any other, so that there is a path to show. */
function usualTarget(n: number, from: string): string {
  const drawn = [2, 3, 4, 5].map((seed) =>
    unlessRefused(() => triangulationId(Triangulation.fromSeed(n, seed))),
  );
  return drawn.find((id) => id && id !== from) ?? from;
}

function Summary({ found: { flipPath, tamari } }: { found: Found }): ReactElement {
  return (
    <>
      This path has <b>{counted(flipPath.length, "flip")}</b>
      {flipPath.shortest
        ? ", and it is proved that none is shorter"
        : `. None has fewer than ${flipPath.lowerBound}; the search ended before it could close that gap`}
      . In the <Term of="tamari">Tamari lattice</Term>, the first {ORDERS[tamari.order]} the second
      {tamari.order === "INCOMPARABLE" && (
        <>
          : their meet is <IdLink id={tamari.meet.id} /> and their join{" "}
          <IdLink id={tamari.join.id} />
        </>
      )}
      .
    </>
  );
}

export function FlipsView(): ReactElement {
  const { params, change } = useViewState();
  const { n } = placeIn(params);
  const id = params.get("id") ?? usualTriangulation(n);
  const to = params.get("to") ?? usualTarget(n, id);
  const { data, error, loading } = useQuery(FlipPathDocument, { variables: { id, to } });
  const found = data?.triangulation;
  const path = found ? [found.id, ...found.flipPath.flips.map(({ result }) => result.id)] : [];
  const step = Math.min(wholeNumber(params.get("step"), 0), path.length - 1);
  const choose = (from: string, target: string): void =>
    change({
      id: from,
      to: target,
      n: null,
      step: null,
      ...(sizeIn(from) !== n && { to: null, ...WITHOUT_SIZED_FILTERS }),
    });

  return (
    <>
      <Heading title={`Flips from ${shortId(id)} to ${shortId(to)}`}>
        A <Term of="flip">flip</Term> exchanges one chord for another.{" "}
        {found && <Summary found={found} />}
      </Heading>
      <div className="controls">
        <VertexCount
          n={n}
          onChoose={(next) =>
            change({ n: next, id: null, to: null, step: null, ...WITHOUT_SIZED_FILTERS })
          }
        />
        <TriangulationField
          label="From"
          id={id}
          n={n}
          takesAnySize
          onChoose={(from) => choose(from, to)}
        />
        <TriangulationField label="To" id={to} n={n} onChoose={(target) => choose(id, target)} />
        <button onClick={() => choose(to, id)}>Swap</button>
        <OpenInGraphiql query={FlipPathDocument} variables={{ id, to }} />
      </div>
      <Problem fault={faultOf(error)} />
      {loading && <Status isBusy>Searching…</Status>}
      {found && (
        <>
          <Steps
            path={path}
            flips={found.flipPath.flips}
            step={step}
            onStep={(next) => change({ step: next }, true)}
          />
          <FlipGraph n={n} path={path} step={step} onChoose={(target) => choose(id, target)} />
        </>
      )}
    </>
  );
}
