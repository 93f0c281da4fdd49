import { checkList, expected, isList } from "../arguments.js";
import { badInput } from "../errors.js";
import { uniformDraws } from "../numbers/random.js";
import { overCommonDenominator, Rational, type RationalLike } from "../numbers/rational.js";
import { type Triangulation, triangulationBy } from "../triangulations/triangulation.js";
import type { Lattice } from "./lattice.js";
import { checkPolygon, type Polygon } from "./polygon.js";

/** Or a height for each vertex, for the regular triangulation: the lower hull of the lifted vertices. */
export type Goal = "delaunay" | "shortest" | readonly RationalLike[];

/** Lengths are irrational, so totals this close, relatively, are a tie. */
const TIE = 1e-12;

/** Of those that tie, the one of least rank. */
export function bestTriangulation(polygon: Polygon, goal: Goal): Triangulation {
  const { n, lattice } = checkPolygon(polygon);
  if (goal === "shortest") return shortest(lattice);
  if (goal === "delaunay") {
    return regular(
      lattice,
      lattice.xs.map((x, at) => x * x + lattice.ys[at] ** 2n),
    );
  }
  if (!isList(goal)) throw expected('"delaunay", "shortest" or an array of heights', goal);
  if (goal.length !== n) {
    throw badInput(`Give one height for each of the ${n} vertices, not ${goal.length}.`);
  }
  return regular(
    lattice,
    overCommonDenominator(checkList(goal, "the heights").map((height) => Rational.from(height)))
      .numerators,
  );
}

/** Chew's algorithm: takes vertices off in a shuffled order, and puts them back with a few flips each. */
function regular(lattice: Lattice, heights: readonly bigint[]): Triangulation {
  const { n } = lattice;
  const position = (vertex: number): number => (vertex + n - 1) % n;
  /** For a, b, c, d in order: whether bd lies below ac. A tie goes to the last position, which gives the least rank. */
  const isLower = (a: number, b: number, c: number, d: number): boolean => {
    const gap =
      heights[a] * lattice.triangle(b, c, d) +
      heights[c] * lattice.triangle(d, a, b) -
      heights[b] * lattice.triangle(c, d, a) -
      heights[d] * lattice.triangle(a, b, c);
    return gap === 0n
      ? Math.max(position(b), position(d)) > Math.max(position(a), position(c))
      : gap > 0n;
  };
  const apexes = new Map<number, number>();
  const insert = (a: number, vertex: number, c: number): void => {
    const across = apexes.get(a * n + c);
    if (across !== undefined && isLower(a, vertex, c, across)) {
      insert(a, vertex, across);
      insert(across, vertex, c);
    } else {
      apexes
        .set(a * n + vertex, c)
        .set(vertex * n + c, a)
        .set(c * n + a, vertex);
    }
  };
  const ring = heights.map((_, vertex) => vertex);
  const below = uniformDraws(0);
  const removed: [number, number, number][] = [];
  while (ring.length > 2) {
    const at = Number(below(BigInt(ring.length)));
    removed.push([ring.at(at - 1) as number, ring[at], ring[(at + 1) % ring.length]]);
    ring.splice(at, 1);
  }
  for (const ear of removed.reverse()) insert(...ear);
  return triangulationBy(n, (low, high) =>
    position(apexes.get(((high + 1) % n) * n + low + 1) as number),
  );
}

function shortest({ n, xs, ys, bits }: Lattice): Triangulation {
  // Differences are taken exactly, and only then brought within the range of doubles.
  const shift = BigInt(Math.max(bits - 990, 0));
  const along = (axis: readonly bigint[], low: number, high: number): number =>
    Number((axis[low + 1] - axis[(high + 1) % n]) >> shift);
  /** At low * n + high and its mirror image: the least total of that part, with its base. */
  const totals = new Float64Array(n * n);
  const leastWithin = (low: number, high: number): number => {
    let least = Infinity;
    for (let apex = low + 1; apex < high; apex++) {
      const total = totals[low * n + apex] + totals[high * n + apex];
      if (total < least) least = total;
    }
    return least;
  };
  for (let span = 2; span < n - 1; span++) {
    for (let low = 0, high = span; high < n; low++, high++) {
      totals[low * n + high] = totals[high * n + low] =
        leastWithin(low, high) + Math.hypot(along(xs, low, high), along(ys, low, high));
    }
  }
  let spare = TIE * leastWithin(0, n - 1);
  return triangulationBy(n, (low, high) => {
    const least = leastWithin(low, high);
    const excess = (apex: number): number =>
      totals[low * n + apex] + totals[high * n + apex] - least;
    let apex = low + 1;
    while (excess(apex) > spare) apex++;
    spare -= excess(apex);
    return apex;
  });
}
