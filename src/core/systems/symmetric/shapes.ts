import { catalan } from "../../numbers/catalan.js";
import type { Orbit } from "../../symmetry/orbit.js";

/**
 * A set of triangulations that D_n maps to itself, as a weight on each triangle. That weight
 * depends only on the triangle's shape: how many edges each of its three sides spans.
 *
 * Shape s, started at vertex i, is the triangle i, i + longest[s], i + longest[s] + next[s], and
 * has the weight counts[s] / total. Shapes ascend by their longest side.
 */
export class Shapes {
  readonly longest: Int32Array;
  readonly next: Int32Array;
  readonly counts: bigint[] = [];

  private constructor(
    readonly n: number,
    readonly total: bigint,
    countOf: (a: number, b: number, c: number) => bigint,
  ) {
    const longest: number[] = [];
    const next: number[] = [];
    for (let a = Math.ceil(n / 3); a <= n - 2; a++) {
      for (let b = Math.max(1, n - 2 * a); b <= a && a + b < n; b++) {
        const count = startsShape(a, b, n - a - b) ? countOf(a, b, n - a - b) : 0n;
        if (count === 0n) continue;
        longest.push(a);
        next.push(b);
        this.counts.push(count);
      }
    }
    this.longest = Int32Array.from(longest);
    this.next = Int32Array.from(next);
  }

  /** Every member of these orbits, each counted once. */
  static ofOrbits(n: number, orbits: readonly Orbit[]): Shapes {
    const tally = new Map<number, number>();
    let members = 0;
    const add = (a: number, b: number, c: number, count: number): void => {
      if (startsShape(a, b, c)) tally.set(a * n + b, (tally.get(a * n + b) ?? 0) + count);
      else add(b, c, a, count);
    };
    for (const { representative, size } of orbits) {
      members += size;
      for (const [i, j, k] of representative.triangles) {
        add(j - i, k - j, n - k + i, size);
        add(k - j, j - i, n - k + i, size);
      }
    }
    return new Shapes(n, BigInt(2 * n * members), (a, b) => BigInt(tally.get(a * n + b) ?? 0));
  }

  /** Every triangulation of the n-gon: a triangle's three sides are filled in independently. */
  static ofAll(n: number): Shapes {
    // An equilateral shape meets each of its triangles from three starts.
    return new Shapes(
      n,
      3n * catalan(n - 2),
      (a, b, c) =>
        (a === b && b === c ? 1n : 3n) * catalan(a - 1) * catalan(b - 1) * catalan(c - 1),
    );
  }

  /** Lists in `found` the shapes that hold a point when started at `start`; returns how many. */
  holding(start: number, reach: Int32Array, found: Int32Array): number {
    const { n, longest, next } = this;
    const farthest = reach[start];
    let count = 0;
    for (let shape = 0; shape < longest.length && longest[shape] <= farthest; shape++) {
      const second = start + longest[shape];
      const third = second + next[shape];
      if (next[shape] <= reach[second] && start + n - third <= reach[third]) found[count++] = shape;
    }
    return count;
  }
}

/** True for exactly one rotation of (a, b, c), unless all three are alike. */
function startsShape(a: number, b: number, c: number): boolean {
  return a >= b && (a > c || (a === b && b === c));
}

/**
 * Sets reach[i] and reach[i + n] to the greatest s such that a point is left of the line from
 * vertex i to i + s. False if the point is outside, or `side` is unsure (0) where it matters.
 */
export function findReach(reach: Int32Array, side: (from: number, to: number) => number): boolean {
  const n = reach.length >> 1;
  for (let i = 0; i < n; i++) if (side(i, i + 1 === n ? 0 : i + 1) <= 0) return false;
  for (let i = 0, end = 1; i < n; i++) {
    if (end <= i) end = i + 1;
    for (;;) {
      const sign = side(i, end + 1 < n ? end + 1 : end + 1 - n);
      if (sign === 0) return false;
      if (sign < 0) break;
      end++;
    }
    reach[i] = reach[i + n] = end - i;
  }
  return true;
}
