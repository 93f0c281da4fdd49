import type { ReactElement } from "react";
import { Segments, SelectField, VertexCount } from "../shared/fields";
import { Filters, readFilters, WITHOUT_SIZED_FILTERS } from "../shared/filters";
import { Term } from "../shared/glossary";
import { Heading } from "../shared/Heading";
import { placeIn } from "../shared/place";
import { oneOf, useViewState } from "../shared/viewState";
import { polygonName } from "../shared/words";
import { ChordMap } from "./ChordMap";
import { Distribution } from "./Distribution";
import { DIMENSIONS, MEASURES } from "./question";
import { Sequences } from "./Sequences";
import "./statistics.css";

const SPANS = { one: "This polygon", all: "Across n" };
/** No CDS occurs at two sizes. */
const LASTING = Object.fromEntries(
  Object.entries(DIMENSIONS).filter(([name]) => name !== "CDS"),
) as typeof DIMENSIONS;

export function StatisticsView(): ReactElement {
  const { params, change } = useViewState();
  const { n } = placeIn(params);
  const span = oneOf(params.get("span"), SPANS, "one");
  const dimensions = span === "all" ? LASTING : DIMENSIONS;
  const by = oneOf(params.get("by"), dimensions, "EARS");
  const measure = oneOf(params.get("count"), MEASURES, "triangulations");
  const { where, fault } = readFilters(params, false);
  const question = { n, by, measure, where };

  return (
    <>
      <Heading title={`Statistics ${span === "all" ? "up to" : "of"} the ${polygonName(n)}`}>
        Count triangulations exactly by their <Term of="ear">ears</Term>, the height of their{" "}
        <Term of="tree">parsing tree</Term>, their <Term of="symmetry">symmetry</Term> or their{" "}
        <Term of="cds">CDS</Term>, for one polygon or as a sequence across n.
      </Heading>
      <div className="controls">
        <VertexCount
          n={n}
          onChoose={(next) => change({ n: next, t: null, ...WITHOUT_SIZED_FILTERS })}
        />
        <Segments
          label="For"
          value={span}
          choices={SPANS}
          onChoose={(next) => change({ span: next })}
        />
        <SelectField
          label="Group by"
          value={by}
          choices={dimensions}
          onChoose={(next) => change({ by: next, value: null })}
        />
        <Segments
          label="Count"
          value={measure}
          choices={MEASURES}
          onChoose={(count) => change({ count })}
        />
      </div>
      <Filters params={params} orbitsOnly={false} onChange={change} />
      {!fault && span === "all" && <Sequences {...question} />}
      {!fault && span === "one" && (
        <div className="two-up">
          <Distribution {...question} />
          <ChordMap n={n} where={where} />
        </div>
      )}
    </>
  );
}
