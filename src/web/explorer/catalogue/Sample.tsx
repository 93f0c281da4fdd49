import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import { type OrbitFilter, SampleDocument, type SampleQuery } from "../../generated/graphql";
import { Status } from "../shared/Heading";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { faultOf, Problem } from "../shared/Problem";
import { useViewState, wholeNumber } from "../shared/viewState";
import { Cards } from "./Cards";
import type { Entry } from "./entries";
import { pageSize } from "./Gallery";

type Drawn = NonNullable<NonNullable<SampleQuery["catalogue"]>["sample"]>[number];

interface Props {
  n: number;
  where?: OrbitFilter;
  /** Why there is no list, given how many orbits match. */
  reason: (orbits: string) => string;
  entryOf: (drawn: Drawn) => Entry;
}

/** Stands in for a list that is out of reach. */
export function Sample({ n, where, reason, entryOf }: Props): ReactElement {
  const { params, change } = useViewState();
  const variables = { n, where, seed: wholeNumber(params.get("seed"), 1), count: pageSize(n) };
  const { data, previousData, error, loading } = useQuery(SampleDocument, { variables });
  const { sample, statistics } = (data ?? previousData)?.catalogue ?? {};
  if (error) return <Problem fault={faultOf(error)} />;
  if (!sample || !statistics) return <Status isBusy>Drawing…</Status>;
  if (sample.length === 0) return <Status>Nothing matches these filters.</Status>;
  const entries = new Map(sample.map(entryOf).map((entry) => [entry.id, entry]));
  return (
    <>
      <Cards
        name={`sample-${n}`}
        summary={`${reason(statistics[0].orbits)} These are of random triangulations.`}
        entries={[...entries.values()]}
        isBusy={loading}
        actions={<OpenInGraphiql query={SampleDocument} variables={variables} />}
      />
      <div className="pager">
        <button
          onClick={() => {
            change({ seed: variables.seed + 1 });
            scrollTo(0, 0);
          }}
        >
          Draw others
        </button>
      </div>
    </>
  );
}
