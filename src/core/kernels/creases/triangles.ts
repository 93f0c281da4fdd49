import type { Frame } from "../frame.js";

/** The sign of a point's areal function for two vertices, from 0. It is never 0. */
export type Side = (from: number, to: number) => number;

/** A weight on triangles, such that those that hold any one point weigh 1 together. Vertices are from 0. */
export interface Triangles {
  /** About how many there are, and how many of them hold one point. */
  readonly count: number;
  readonly overlap: number;
  /** Those on the chords from `low` to a greater vertex. */
  forEachOnChords(low: number, visit: (high: number, apex: number, weight: number) => void): void;
  /** Those that hold a point, counter-clockwise. */
  forEachHolding(
    side: Side,
    visit: (i: number, j: number, k: number, weight: number) => void,
  ): void;
}

export function mixtureOfTriangles(
  terms: readonly { share: number; triangles: Triangles }[],
): Triangles {
  return {
    count: terms.reduce((sum, { triangles }) => sum + triangles.count, 0),
    overlap: terms.reduce((sum, { triangles }) => sum + triangles.overlap, 0),
    forEachOnChords(low, visit) {
      for (const { share, triangles } of terms) {
        triangles.forEachOnChords(low, (high, apex, weight) => visit(high, apex, share * weight));
      }
    },
    forEachHolding(side, visit) {
      for (const { share, triangles } of terms) {
        triangles.forEachHolding(side, (i, j, k, weight) => visit(i, j, k, share * weight));
      }
    },
  };
}

/** The weights near a point: a, b, c of each vertex's a x + b y + c, and a bound on their error. */
export function affineNear(
  frame: Frame,
  triangles: Triangles,
  side: Side,
): { lines: Float64Array; error: number } {
  const lines = new Float64Array(3 * frame.n);
  let steepness = 0;
  triangles.forEachHolding(side, (i, j, k, weight) => {
    const factor = weight / frame.cross(j, k, frame.xs[i], frame.ys[i]);
    frame.addLine(j, k, factor, lines, 3 * i);
    frame.addLine(k, i, factor, lines, 3 * j);
    frame.addLine(i, j, factor, lines, 3 * k);
    steepness += Math.abs(factor);
  });
  return { lines, error: 2 * steepness * frame.error };
}
