/* What a question takes from stored rows and by counting, in microseconds. Prices and the choice between the two rest on it. */

import type { Dimension } from "../core/counting/layers.js";
import {
  frequencyWork,
  needsCensus,
  selectionWork,
  statisticsWork,
} from "../core/counting/work.js";
import { LIMITS } from "../core/limits.js";
import { orbitCount, triangulationCount } from "../core/symmetry/counts.js";
import { STORED_ON_DEMAND } from "./builds/plan.js";
import { type Filter, type FilterInput, type Grain, isEmptyFilter } from "./filter.js";
import { grainOfStatistics } from "./statistics.js";

export const STATEMENT = 600;
export const ROW_SCANNED = 0.04;
export const ROW_GROUPED = 0.25;

export interface Work {
  readonly rows: number;
  readonly counting: number;
}

/** For CDS classes, a bound. */
export function rowsOf(grain: Grain, n: number): number {
  if (grain === "cds_class") return Math.ceil(n > 18 ? 1_200 * 1.42 ** (n - 18) : 1.5 ** n);
  return Number(grain === "orbit" ? orbitCount(n) : triangulationCount(n));
}

/** Without an index to lead it, a page of something rare can read the whole table. */
export function rowsOfPage(table: Grain, n: number, where?: FilterInput | null): number {
  const scans = !isEmptyFilter(where) && where?.cds == null && where?.orbit == null;
  return STATEMENT + (scans ? ROW_SCANNED * rowsOf(table, n) : 0);
}

export function workOfPage({ n, input, conditions }: Filter, size: number): Work {
  return {
    rows: rowsOfPage("triangulation", n, input),
    counting: conditions.isAll ? 0 : selectionWork(conditions, 2, size),
  };
}

export function workOfCount({ n, grain, conditions }: Filter): Work {
  return {
    rows: STATEMENT + ROW_SCANNED * rowsOf(grain, n),
    counting: conditions.isAll ? 0 : statisticsWork(conditions, []),
  };
}

/** The census is apart, since a request takes it only once. */
export function workOfStatistics(
  { n, grain: own, picksMembers, conditions }: Filter,
  groupBy: readonly Dimension[],
): Work {
  const grain = grainOfStatistics(groupBy, own);
  // Heights come from the orbits' rows, each spread over a few.
  const rows =
    grain === "triangulation" && !picksMembers ? 6 * rowsOf("orbit", n) : rowsOf(grain, n);
  const fromCensus = needsCensus(conditions, groupBy) ? 10 * rowsOf("cds_class", n) : 0;
  return {
    rows: STATEMENT + ROW_GROUPED * rows,
    counting: statisticsWork(conditions, groupBy) + fromCensus,
  };
}

export function workOfFrequencies({ n, grain, conditions }: Filter): Work {
  const rows = rowsOf(grain === "triangulation" ? grain : "orbit", n);
  return { rows: STATEMENT + ROW_GROUPED * rows, counting: frequencyWork(conditions) };
}

/** Whether the question is counted whatever is stored. */
export function prefersCounting(n: number, { rows, counting }: Work): boolean {
  return n > LIMITS.storedVertices.most || (n > STORED_ON_DEMAND && counting < rows);
}
