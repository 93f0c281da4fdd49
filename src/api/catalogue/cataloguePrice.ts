import { STORED_ON_DEMAND } from "../../catalogue/builds/plan.js";
import {
  type FilterInput,
  type Grain,
  grainOf,
  isEmptyFilter,
  picksMembers,
} from "../../catalogue/filter.js";
import { type PageRequest, pageSizeOf } from "../../catalogue/pages.js";
import { type Dimension, grainOfStatistics } from "../../catalogue/statistics.js";
import { LIMITS } from "../../core/limits.js";
import { orbitCount, triangulationCount } from "../../core/symmetry/counts.js";
import * as price from "../cost/prices.js";
import type { Price, Scope } from "../cost/rule.js";

export type Listed = PageRequest & { where?: FilterInput | null };

const LARGEST_STORED = LIMITS.storedVertices.most;

/** For CDS classes, a bound. */
export function rowsOf(grain: Grain, n: number): number {
  if (n > LARGEST_STORED) return 0;
  return grain === "cds_class"
    ? Math.ceil(1.5 ** n)
    : Number(grain === "orbit" ? orbitCount(n) : triangulationCount(n));
}

/** Past the storable sizes, a stored field fails at once. */
export const stored = (n: number, found: Price): Price =>
  n > LARGEST_STORED ? { yields: 0 } : found;

export function pagePrice(n: number, table: Grain, { where, ...request }: Listed): Price {
  const count = Math.min(pageSizeOf(request), rowsOf(table, n));
  // Without an index to lead it, a page of something rare can read the whole table.
  const scans = where && where.cds == null && where.orbit == null;
  const read =
    price.STATEMENT + count * price.rank(n) + (scans ? price.ROW_SCANNED * rowsOf(table, n) : 0);
  const total = price.STATEMENT + price.ROW_SCANNED * rowsOf(grainOf(where), n);
  return stored(n, { work: where ? n * n : 0, scope: { count, read, total } });
}

export function triangulationsPrice({ n }: Scope, args: Listed): Price {
  if (n <= STORED_ON_DEMAND || !isEmptyFilter(args.where)) {
    return pagePrice(n, "triangulation", args);
  }
  const count = pageSizeOf(args);
  return { scope: { count, read: (count + 2) * price.rank(n), total: 0 } };
}

export function statisticsPrice(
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

export function chordFrequenciesPrice({ n }: Scope, { where }: { where?: FilterInput }): Price {
  const rows = rowsOf(grainOf(where) === "triangulation" ? "triangulation" : "orbit", n);
  return stored(n, { work: price.STATEMENT + price.ROW_GROUPED * rows, yields: (n * (n - 3)) / 2 });
}
