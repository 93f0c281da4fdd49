import { STORED_ON_DEMAND } from "../../catalogue/builds/plan.js";
import { Filter, type FilterInput } from "../../catalogue/filter.js";
import { type PageRequest, pageSizeOf } from "../../catalogue/pages.js";
import { grainOfStatistics } from "../../catalogue/statistics.js";
import {
  prefersCounting,
  rowsOf,
  rowsOfPage,
  type Work,
  workOfCount,
  workOfFrequencies,
  workOfPage,
  workOfStatistics,
} from "../../catalogue/work.js";
import type { Bounds } from "../../core/counting/conditions.js";
import type { Dimension } from "../../core/counting/layers.js";
import { censusWork, countsOrbits, needsCensus, selectionWork } from "../../core/counting/work.js";
import { MOST_STEPS } from "../../core/enumeration/orbitPages.js";
import { enforce, LIMITS } from "../../core/limits.js";
import * as price from "../cost/prices.js";
import type { Price, Scope } from "../cost/rule.js";

export type Listed = PageRequest & { where?: FilterInput | null };

const LARGEST_STORED = LIMITS.storedVertices.most;

/** An orbit's id is left unread, which for a large n is work itself; `list` pays for it. */
function filterOf(n: number, where?: FilterInput | null): { filter: Filter; list: number } {
  if (where?.orbit == null) return { filter: new Filter(n, where), list: 0 };
  const filter = new Filter(n, { ...where, orbit: null, symmetry: [] });
  return { filter, list: price.rank(n) + price.orbit(n) + 6 * n * (4 + n) };
}

/** Rows that turn out not to be stored are counted after all, within the request's allowance. */
function eitherPrice(n: number, work: Work, list: number): { work: number; risk: number } {
  if (prefersCounting(n, work)) return { work: work.counting + list, risk: 0 };
  return { work: work.rows, risk: n > STORED_ON_DEMAND ? work.counting : 0 };
}

export function censusPrice(n: number): Price {
  return n > STORED_ON_DEMAND ? { once: [`census ${n}`, censusWork(n)] } : {};
}

/** For the fields of a CDS class, whose degrees are not known yet. */
export const classRisk = (n: number): number => (n > 16 ? censusWork(n) : 0);

export function cdsClassesPrice({ n }: Scope, request: PageRequest): Price {
  const count = Math.min(pageSizeOf(request), rowsOf("cds_class", n));
  return { ...censusPrice(n), work: price.STATEMENT, scope: { count, read: count, total: 0 } };
}

/** Those of a filter, or with none those of a class. */
export function orbitsPrice(
  n: number,
  request: PageRequest,
  where?: FilterInput | null,
  scans = false,
): Price {
  const size = Math.min(pageSizeOf(request), rowsOf("orbit", Math.min(n, LARGEST_STORED)));
  const { filter } = filterOf(n, where);
  const { work: total, risk } = eitherPrice(n, workOfStatistics(filter, []), 0);
  const scan = scans ? price.ROW_SCANNED * rowsOf("orbit", n) : 0;
  const read =
    n > LARGEST_STORED
      ? size * price.orbit(n)
      : rowsOfPage("orbit", n, where) + scan + size * price.rank(n);
  // Past the storable sizes only the whole list has pages, and the walk can be long between two orbits.
  const isPaged = n <= LARGEST_STORED || filter.conditions.isAll;
  return {
    risk:
      risk +
      (n > STORED_ON_DEMAND &&
      filter.conditions.isAll &&
      (request.after ?? request.before ?? request.last) != null
        ? MOST_STEPS / 10
        : 0),
    scope: { count: isPaged ? size : 0, read: isPaged ? read : 0, total },
  };
}

export function triangulationsPrice({ n }: Scope, { where, ...request }: Listed): Price {
  const count = Math.min(pageSizeOf(request), rowsOf("triangulation", Math.min(n, LARGEST_STORED)));
  const { filter, list } = filterOf(n, where);
  const page = eitherPrice(n, workOfPage(filter, count), list);
  const total = eitherPrice(n, workOfCount(filter), list);
  const scope = { count, read: page.work + (count + 2) * price.rank(n), total: total.work };
  return { work: n > LARGEST_STORED ? list : 0, risk: page.risk + total.risk, scope };
}

export function statisticsPrice(
  { n }: Scope,
  { groupBy, where }: { groupBy: Dimension[]; where?: FilterInput },
): Price {
  const { filter, list } = filterOf(n, where);
  const has = (...dimensions: Dimension[]): boolean =>
    dimensions.some((each) => groupBy.includes(each));
  const width = ({ min, max }: Bounds): number => Math.max(max - min + 1, 1);
  const { ears, maxDegree, height } = filter.conditions;
  const isOneCds = where?.cds != null || where?.orbit != null;
  const byDegrees = isOneCds
    ? 1
    : has("CDS")
      ? rowsOf("cds_class", n)
      : (has("EARS") ? width(ears) : 1) * (has("MAX_DEGREE") ? width(maxDegree) : 1);
  const combinations =
    byDegrees * (has("SYMMETRY", "ORBIT_SIZE") ? 6 : 1) * (has("HEIGHT") ? width(height) : 1);
  const yields = Math.min(
    combinations,
    rowsOf(grainOfStatistics(groupBy, filter.grain), Math.min(n, 100)),
  );
  const work = workOfStatistics(filter, groupBy);
  const found = eitherPrice(n, work, list);
  const readsRows = n <= LARGEST_STORED && !countsOrbits(filter.conditions, groupBy);
  return {
    ...found,
    ...(needsCensus(filter.conditions, groupBy) ? censusPrice(n) : {}),
    yields,
    scope: { total: readsRows ? Math.max(work.rows - found.work, 0) : 0 },
  };
}

export function chordFrequenciesPrice({ n }: Scope, { where }: { where?: FilterInput }): Price {
  const { filter, list } = filterOf(n, where);
  return { ...eitherPrice(n, workOfFrequencies(filter), list), yields: (n * (n - 3)) / 2 };
}

export function samplePrice(
  { n }: Scope,
  { count, where }: { count: number; where?: FilterInput },
): Price {
  enforce(LIMITS.pageSize, count);
  const {
    filter: { conditions },
    list,
  } = filterOf(n, where);
  const yields = Math.max(count, 0);
  return {
    work:
      list +
      (conditions.isAll ? yields * price.rank(n) : selectionWork(conditions, yields + 1, 64)),
    yields,
  };
}
