import type { FieldPolicy } from "@apollo/client";

interface Page {
  readonly nodes?: readonly unknown[];
  readonly edges?: readonly { readonly cursor?: string }[];
  readonly pageInfo?: Readonly<Record<string, unknown>>;
}

interface Request {
  readonly first?: number | null;
  readonly after?: string | null;
  readonly last?: number | null;
  readonly before?: string | null;
}

type Pages = readonly { readonly request: Request; readonly page: Page }[];

/** Without places in a text, and with null the same as absent. */
const spell = (value: unknown): string =>
  JSON.stringify(value, (name, part: unknown) =>
    name === "loc" || part === null ? undefined : part,
  );

const requestIn = (args: Request | null): Request => {
  const { first, after, last, before } = args ?? {};
  return { first, after, last, before };
};

const startOf = ({ pageInfo, edges }: Page): unknown =>
  pageInfo?.startCursor ?? edges?.at(0)?.cursor;
const endOf = ({ pageInfo, edges }: Page): unknown => pageInfo?.endCursor ?? edges?.at(-1)?.cursor;

function join(earlier: Page, later: Page): Page {
  const { hasNextPage, endCursor } = later.pageInfo ?? {};
  return {
    ...earlier,
    nodes: earlier.nodes?.concat(later.nodes ?? []),
    edges: earlier.edges?.concat(later.edges ?? []),
    pageInfo: earlier.pageInfo && {
      ...earlier.pageInfo,
      hasNextPage,
      endCursor: endCursor ?? earlier.pageInfo.endCursor,
    },
  };
}

/** The page asked for, and all that were fetched on from it in its direction. */
function joined(pages: Pages, request: Request, page: Page): Page {
  const isBackwards = request.last != null;
  const cursor = isBackwards ? startOf(page) : endOf(page);
  const next = pages.findLast(({ request: { after, before } }) =>
    isBackwards
      ? before === cursor && after == request.after
      : after === cursor && before == request.before,
  );
  if (!next || cursor == null) return page;
  const rest = joined(pages, next.request, next.page);
  return isBackwards ? join(rest, page) : join(page, rest);
}

/**
 * Pages are kept by filter, direction and selection, so that no query shortens another's list
 * or joins it to a page that lacks its fields.
 */
export function connection(joins: boolean): FieldPolicy<Pages, Page, Page> {
  return {
    keyArgs: (args, { field }) =>
      spell({
        where: args?.where as unknown,
        isBackwards: args?.last != null,
        of: field?.selectionSet,
      }),
    merge(pages = [], page, { args }) {
      const request = requestIn(args);
      const others = pages.filter((each) => spell(each.request) !== spell(request));
      // Saved polygons change, so a list that is read again from its end starts afresh.
      const isAfresh = others.length < pages.length && (request.after ?? request.before) == null;
      const kept = others.filter(
        ({ request: { after, before } }) => !isAfresh || (after ?? before) == null,
      );
      return [...kept, { request, page }];
    },
    read(pages = [], { args }) {
      const found = pages.find(({ request }) => spell(request) === spell(requestIn(args)));
      return found && joins ? joined(pages, found.request, found.page) : found?.page;
    },
  };
}
