/* Estimates of the work of counting, in microseconds, from sizes alone. */

import { catalan } from "../numbers/catalan.js";
import type { Conditions } from "./conditions.js";
import { methodOf } from "./family.js";
import type { Dimension } from "./layers.js";

/** The states double with each vertex. */
export const censusWork = (n: number): number => 200 + 2.5e6 * 2 ** (n - 24);

/** Listing the symmetric triangulations, or one orbit. */
function listWork({ n, orbit, isVoid }: Conditions): number {
  if (isVoid) return 0;
  return (orbit ? 2 * n : 2 * n * Number(catalan(Math.floor(n / 2) - 1))) * (4 + n);
}

/** The products of one recurrence, with parts that are alike but for their size, up to a greatest degree. */
function productsOf(
  { n, cds, ears }: Conditions,
  groupBy: readonly Dimension[],
  maxDegree: number,
): number {
  const census = censusWork(n) / 0.03;
  if (cds) {
    const counts = [...new Set(cds)].map(
      (degree) => cds.lastIndexOf(degree) - cds.indexOf(degree) + 2,
    );
    const ends = Math.min(cds.at(-1) ?? 0, n) + 1;
    return Math.min(census, 4 * n * n + (counts.reduce((a, b) => a * b, 1) * Math.sqrt(ends)) ** 2);
  }
  if (groupBy.includes("CDS")) return census;
  const byEars = !ears.isAll || groupBy.includes("EARS") ? 1 + (n * n) / 40 : 1;
  return (
    (n *
      n *
      byEars *
      (maxDegree >= n - 3 ? 1 : Math.min(maxDegree + 1, n / 3.5) ** 3 / (byEars > 1 ? 3 : 1))) /
    2
  );
}

const productWork = (n: number): number => 0.12 + (n / 900) ** 1.6;

/** The tables of a question. Those of formulas are made too if `descends`. */
function tableWork(
  conditions: Conditions,
  groupBy: readonly Dimension[],
  descends = false,
): number {
  const { n, cds, maxDegree, height, namesChords, has, lacks } = conditions;
  const carriesCds = cds !== undefined || groupBy.includes("CDS");
  const grouped = groupBy.includes("MAX_DEGREE") && !carriesCds;
  const bounds = grouped
    ? Array.from({ length: maxDegree.max - maxDegree.min + 2 }, (_, at) => maxDegree.max - at)
    : maxDegree.min > 2 && !carriesCds
      ? [maxDegree.max, maxDegree.min - 1]
      : [maxDegree.max];
  const isBounded = !height.isAll || groupBy.includes("HEIGHT");
  const heights = !isBounded
    ? 1
    : carriesCds
      ? n / 4
      : Math.min(height.max < n - 2 ? height.max : n, n / 3) + 1;
  const places = !namesChords ? 1 : carriesCds ? 4 : n / 3;
  return bounds.reduce((sum, bound) => {
    const isFormula = !carriesCds && bound >= n - 3 && !isBounded && !namesChords && !descends;
    const joins = (n * n * (0.3 + 0.02 * (has.length + lacks.length))) / 2;
    return (
      sum +
      (isFormula
        ? 100 * n
        : heights * places * (joins + productsOf(conditions, groupBy, bound) * productWork(n)))
    );
  }, 0);
}

export function statisticsWork(conditions: Conditions, groupBy: readonly Dimension[]): number {
  const method = methodOf(conditions, groupBy);
  if (method !== "recurrence") return method === "list" ? listWork(conditions) : 0;
  const bySymmetry =
    conditions.picksSymmetry || groupBy.includes("SYMMETRY") || groupBy.includes("ORBIT_SIZE");
  const isInvariant = conditions.isInvariant && !groupBy.includes("HEIGHT");
  return tableWork(conditions, groupBy) + (bySymmetry && !isInvariant ? listWork(conditions) : 0);
}

/** Whether the orbits can be counted too. */
export function countsOrbits(conditions: Conditions, groupBy: readonly Dimension[]): boolean {
  return (
    methodOf(conditions, groupBy) === "list" ||
    (conditions.isInvariant && !groupBy.includes("HEIGHT"))
  );
}

export const classListWork = (n: number): number => 100 + 5e5 * 2.1 ** (n - 24);

/** Whether it needs the census, for its counts or for the order of its rows. */
export function needsCensus(conditions: Conditions, groupBy: readonly Dimension[]): boolean {
  return groupBy.includes("CDS") && !conditions.cds && !conditions.orbit && !conditions.isVoid;
}

/** `draws` descents from the root, and `neighbours` more next to one of them. */
export function selectionWork(conditions: Conditions, draws: number, neighbours: number): number {
  if (methodOf(conditions) === "list") return listWork(conditions);
  const { n, maxDegree, height, picksSymmetry } = conditions;
  const layers = (maxDegree.min > 2 ? 2 : 1) * (height.isAll ? 1 : 2);
  const products = productsOf(
    conditions,
    [],
    maxDegree.min > 2 ? Math.min(maxDegree.max, n - 4) : maxDegree.max,
  );
  const descent =
    layers *
    ((products * productWork(n) * (conditions.cds ? 0.15 : 4)) / Math.sqrt(n) + 3 * n ** 1.5);
  const each = n * (2 * layers + (picksSymmetry ? 2 : 0));
  return tableWork(conditions, []) + draws * descent + neighbours * (each + descent / 50);
}

export function frequencyWork(conditions: Conditions): number {
  const { n, picksSymmetry, height, namesChords, cds } = conditions;
  if (methodOf(conditions) === "list") return 2 * listWork(conditions);
  const spread = namesChords ? 1 : cds ? 4 : n / 3;
  const heights = height.isAll ? 1 : 2;
  return (
    (1 + 5 * spread * heights) * tableWork(conditions, [], true) +
    (picksSymmetry ? 2 * listWork(conditions) : 0)
  );
}
