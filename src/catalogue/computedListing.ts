import { triangulationCount } from "../core/symmetry/counts.js";
import { Triangulation } from "../core/triangulations/triangulation.js";
import type { Listing } from "./pages.js";

/** Every triangulation of the n-gon, by unranking. Its cursors are those of the stored listing. */
export function computedTriangulations(n: number): Listing<Triangulation> {
  const count = triangulationCount(n);
  return {
    scope: `T${n}`,
    keyPattern: /^\d+$/,
    keyOf: ({ rank }) => `${rank}`,
    count: () => Promise.resolve(count),
    read({ after = "-1", before = `${count}` }, fromEnd, limit) {
      const from = BigInt(after) + 1n;
      const to = BigInt(before) < count ? BigInt(before) : count;
      const length = Math.min(limit, Number(to - from));
      const rankAt = (index: number): bigint =>
        fromEnd ? to - 1n - BigInt(index) : from + BigInt(index);
      return Promise.resolve(
        Array.from({ length }, (_, index) => Triangulation.fromRank(n, rankAt(index))),
      );
    },
  };
}
