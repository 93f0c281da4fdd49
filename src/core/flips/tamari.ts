/*
 * Every position but the base's two is the apex of one region, low..high. A flip that raises the
 * rank lowers one apex's `low` and another's `high`. The order is that of either vector, entry by
 * entry, and of two triangulations the narrower reaches on one side are again those of one.
 */

import { forEachRegion } from "../triangulations/splits.js";
import {
  checkTriangulation,
  type Triangulation,
  triangulationBy,
} from "../triangulations/triangulation.js";

export type TamariOrder = "BELOW" | "EQUAL" | "ABOVE" | "INCOMPARABLE";

export interface TamariRelation {
  /** Where the first lies against the second. */
  readonly order: TamariOrder;
  readonly meet: Triangulation;
  readonly join: Triangulation;
}

function reachesOf({ n, splits }: Triangulation): { lows: Int16Array; highs: Int16Array } {
  const [lows, highs] = [new Int16Array(n), new Int16Array(n)];
  forEachRegion(splits, (low, apex, high) => {
    lows[apex] = low;
    highs[apex] = high;
  });
  return { lows, highs };
}

/** In the Tamari lattice, where rank 0 is least. */
export function tamari(first: Triangulation, second: Triangulation): TamariRelation {
  const { n } = checkTriangulation(first);
  const [a, b] = [first, checkTriangulation(second, n)].map(reachesOf);
  const meet = triangulationBy(n, (low, high) => {
    let apex = high - 1;
    for (let next; (next = Math.max(a.lows[apex], b.lows[apex])) > low;) apex = next;
    return apex;
  });
  const join = triangulationBy(n, (low, high) => {
    let apex = low + 1;
    for (let next; (next = Math.min(a.highs[apex], b.highs[apex])) < high;) apex = next;
    return apex;
  });
  const [isBelow, isAbove] = [first, second].map((each) => each.compare(meet) === 0);
  return {
    order: isBelow ? (isAbove ? "EQUAL" : "BELOW") : isAbove ? "ABOVE" : "INCOMPARABLE",
    meet,
    join,
  };
}
