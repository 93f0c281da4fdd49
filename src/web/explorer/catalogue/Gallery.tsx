import type { TypedDocumentNode } from "@apollo/client";
import { useQuery } from "@apollo/client/react";
import { type ReactElement, useCallback } from "react";
import type { PagingFragment } from "../../generated/graphql";
import { BuildPanel } from "../shared/BuildPanel";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { faultOf, Problem } from "../shared/Problem";
import { useViewState } from "../shared/viewState";
import { inFigures } from "../shared/words";

const PAGE_SIZE = 24;

interface Listed<Item> {
  catalogue?: {
    page?: { totalCount: string; pageInfo: PagingFragment; nodes: Item[] } | null;
  } | null;
}

interface Props<Item, Where> {
  query: TypedDocumentNode<Listed<Item>, { n: number; where?: Where }>;
  n: number;
  where?: Where;
  /** One of them, and several. */
  nouns: [string, string];
  wide?: boolean;
  card: (item: Item) => ReactElement;
}

/** One page of any of a catalogue's lists. */
export function Gallery<Item, Where>({
  query,
  n,
  where,
  nouns,
  wide,
  card,
}: Props<Item, Where>): ReactElement {
  const { params, change } = useViewState();
  const [after, before] = [params.get("after"), params.get("before")];
  const variables = {
    n,
    where,
    ...(before ? { last: PAGE_SIZE, before } : { first: PAGE_SIZE, after }),
  };
  const { data, previousData, error, loading, refetch } = useQuery(query, { variables });
  const reload = useCallback(() => void refetch().catch(() => undefined), [refetch]);
  const fault = faultOf(error);
  const page = (data ?? previousData)?.catalogue?.page;
  const turn = (cursors: { after?: string | null; before?: string | null }): void => {
    change({ after: null, before: null, ...cursors });
    scrollTo(0, 0);
  };

  if (fault?.code === "CATALOGUE_NOT_STORED") return <BuildPanel key={n} n={n} onStored={reload} />;
  if (fault) return <Problem fault={fault} />;
  if (!page) {
    return (
      <p className="hint" role="status">
        Loading…
      </p>
    );
  }
  const { hasPreviousPage, hasNextPage, startCursor, endCursor } = page.pageInfo;
  return (
    <>
      <div className="spread">
        <p className="hint" role="status">
          {page.totalCount === "0"
            ? "Nothing matches these filters."
            : `${inFigures(page.totalCount)} ${nouns[page.totalCount === "1" ? 0 : 1]}`}
        </p>
        <OpenInGraphiql query={query} variables={variables} />
      </div>
      <ul className={`gallery ${wide || page.nodes.length <= 4 ? "wide" : ""}`} aria-busy={loading}>
        {page.nodes.map(card)}
      </ul>
      {(hasPreviousPage || hasNextPage) && (
        <nav className="pager" aria-label="Pages">
          <button disabled={!hasPreviousPage} onClick={() => turn({ before: startCursor })}>
            ← Previous
          </button>
          <button disabled={!hasNextPage} onClick={() => turn({ after: endCursor })}>
            Next →
          </button>
        </nav>
      )}
    </>
  );
}
