import { checkStorable, STORED_ON_DEMAND } from "../../catalogue/builds/plan.js";
import {
  type FilterInput,
  type Grain,
  grainOf,
  isEmptyFilter,
  picksMembers,
} from "../../catalogue/filter.js";
import { type PageRequest, pageSizeOf } from "../../catalogue/pages.js";
import { type Dimension, grainOfStatistics } from "../../catalogue/statistics.js";
import { checkVertexCount, LIMITS } from "../../core/limits.js";
import { orbitCount, triangulationCount } from "../../core/symmetry/counts.js";
import { readId } from "../../formats/ids.js";
import * as price from "./prices.js";
import type { Price, Rules, Scope, Sizes } from "./rule.js";

type Listed = PageRequest & { where?: FilterInput | null };

const LARGEST_STORED = LIMITS.storedVertices.most;
const NODE_TYPES = {
  catalogue: "Catalogue",
  triangulation: "Triangulation",
  orbit: "Orbit",
  cds: "CdsClass",
};

/** For CDS classes, a bound. */
function rowsOf(grain: Grain, n: number): number {
  if (n > LARGEST_STORED) return 0;
  return grain === "cds_class"
    ? Math.ceil(1.5 ** n)
    : Number(grain === "orbit" ? orbitCount(n) : triangulationCount(n));
}

/** Past the storable sizes, a stored field fails at once. */
const stored = (n: number, found: Price): Price => (n > LARGEST_STORED ? { yields: 0 } : found);

function page(n: number, table: Grain, { where, ...request }: Listed): Price {
  const count = Math.min(pageSizeOf(request), rowsOf(table, n));
  // Without an index to lead it, a page of something rare can read the whole table.
  const scans = where && where.cds == null && where.orbit == null;
  const read =
    price.STATEMENT + count * price.rank(n) + (scans ? price.ROW_SCANNED * rowsOf(table, n) : 0);
  const total = price.STATEMENT + price.ROW_SCANNED * rowsOf(grainOf(where), n);
  return stored(n, { work: where ? n * n : 0, scope: { count, read, total } });
}

function triangulations({ n }: Scope, args: Listed): Price {
  if (n <= STORED_ON_DEMAND || !isEmptyFilter(args.where)) return page(n, "triangulation", args);
  const count = pageSizeOf(args);
  return { scope: { count, read: (count + 2) * price.rank(n), total: 0 } };
}

function statistics(
  { n }: Scope,
  { groupBy, where }: { groupBy: Dimension[]; where?: FilterInput },
): Price {
  const has = (...dimensions: Dimension[]): boolean =>
    dimensions.some((each) => groupBy.includes(each));
  const byDegrees = has("CDS")
    ? rowsOf("cds_class", n)
    : (has("EARS") ? n / 2 : 1) * (has("MAX_DEGREE") ? n : 1);
  const combinations =
    byDegrees * (has("SYMMETRY", "ORBIT_SIZE") ? 6 : 1) * (has("HEIGHT") ? n : 1);
  const grain = grainOfStatistics(groupBy, grainOf(where));
  // Heights come from the orbits' rows, each spread over a few.
  const rows =
    grain === "triangulation" && !picksMembers(where) ? 6 * rowsOf("orbit", n) : rowsOf(grain, n);
  return stored(n, {
    work: price.STATEMENT + price.ROW_GROUPED * rows,
    yields: Math.min(combinations, rows),
  });
}

function chordFrequencies({ n }: Scope, { where }: { where?: FilterInput }): Price {
  const rows = rowsOf(grainOf(where) === "triangulation" ? "triangulation" : "orbit", n);
  return stored(n, { work: price.STATEMENT + price.ROW_GROUPED * rows, yields: (n * (n - 3)) / 2 });
}

async function byId(_: Scope, { id: text }: { id: string }, sizes: Sizes): Promise<Price> {
  const id = readId(text);
  if (id.kind === "savedPolygon") {
    return {
      work: price.STATEMENT,
      type: "SavedPolygon",
      scope: await sizes.ofAnySaved(),
      volatile: true,
    };
  }
  const n = checkVertexCount(id.n);
  return { work: price.rank(n) + 2 * price.orbit(n), type: NODE_TYPES[id.kind], scope: { n } };
}

const status = (): Price => ({ work: price.STATEMENT / 4, volatile: true });
const change = (n: number): Price => ({ work: 100 * price.STATEMENT, scope: { n } });
const pageItems = ({ count, read }: Scope): Price => ({ work: read, yields: count });
const connection = {
  nodes: pageItems,
  edges: pageItems,
  pageInfo: ({ read }: Scope): Price => ({ work: read }),
  totalCount: ({ total }: Scope): Price => ({ work: total }),
};

export const CATALOGUE_RULES: Rules = {
  TriangulationConnection: connection,
  OrbitConnection: connection,
  CdsClassConnection: connection,
  SavedPolygonConnection: connection,
  Query: {
    node: byId,
    triangulation: byId,
    orbit: byId,
    catalogue: (_, { n }: { n: number }) => ({ scope: { n: checkVertexCount(n) } }),
    // Rows grow 3.5 times with each n, so this many 16-gons outweigh one catalogue of each size.
    catalogues: () => ({ work: price.STATEMENT, yields: 19, scope: { n: 16 }, volatile: true }),
  },
  Mutation: {
    catalogueBuild: (_, { n }: { n: number }) => change(checkStorable(n)),
    catalogueDrop: (_, { n }: { n: number }) => change(checkVertexCount(n)),
  },
  Catalogue: {
    state: status,
    progress: status,
    failure: status,
    triangulationCount: ({ n }) => ({ work: n * price.CHARACTER }),
    orbitCount: ({ n }) => ({ work: n * price.CHARACTER }),
    triangulation: ({ n }) => ({ work: price.rank(n) + price.orbit(n) }),
    cds: ({ n }) => stored(n, { work: price.STATEMENT }),
    triangulations,
    orbits: ({ n }, args: Listed) => page(n, "orbit", args),
    cdsClasses: ({ n }, args: Listed) => page(n, "cds_class", args),
    statistics,
    chordFrequencies,
  },
  CdsClass: {
    id: ({ n }) => ({ work: price.pass(n) }),
    label: ({ n }) => ({ work: price.pass(n) }),
    degrees: ({ n }) => ({ yields: n - 2 }),
    triangulationCount: () => ({ work: price.FIELD_WITH_ARGUMENTS }),
    orbitCount: () => ({ work: price.FIELD_WITH_ARGUMENTS }),
    orbits: ({ n }, args: Listed) => page(n, "orbit", args),
    triangulations: ({ n }, args: Listed) => page(n, "triangulation", args),
  },
  ChordFrequency: { chord: () => ({ yields: 2 }) },
};
