/*
 * A chord runs right across the polygon, and chordal coordinates are continuous. So a mixture of
 * them is an affine map near any one point, plus for each chord e that is crossed from there
 *
 *     L_e(x) * c_e
 *
 * L_e is the chord's areal function, positive on the far side. c_e, its crease, is a constant
 * vector: at a vertex j it is the weight of the triangle of e and j over that triangle's area, and
 * the chord's own ends take what makes the sum 0 and keeps the point where it is.
 */

import type { Frame } from "../frame.js";
import type { Triangles } from "./triangles.js";

const ROUNDING = 2 ** -53;

/** A channel's least and greatest value, and the map from -1..1 onto about that range. */
export interface Range {
  readonly least: number;
  readonly greatest: number;
  readonly middle: number;
  readonly scale: number;
}

/** Values to interpolate: `channels` numbers a vertex, each within -1..1. */
export interface Projection {
  readonly values: Float64Array;
  readonly channels: number;
  readonly ranges: readonly Range[];
}

/** Differences of vertices that are accurate in proportion to their length, however short. */
class Sides {
  readonly #restX: number[] = [];
  readonly #restY: number[] = [];

  constructor(private readonly frame: Frame) {
    const { polygon, xAxis, yAxis, xs, ys } = frame;
    polygon.vertices.forEach(({ x, y }, i) => {
      this.#restX.push(xAxis.rest(x, xs[i]));
      this.#restY.push(yAxis.rest(y, ys[i]));
    });
  }

  x(from: number, to: number): number {
    return this.frame.xs[to] - this.frame.xs[from] + (this.#restX[to] - this.#restX[from]);
  }

  y(from: number, to: number): number {
    return this.frame.ys[to] - this.frame.ys[from] + (this.#restY[to] - this.#restY[from]);
  }
}

/** The polygon's edges, numbered as their first vertices, and after them the chords with their creases. */
export class Creases {
  /** Line 2e is e's areal function as a, b, c and a gap, and line 2e + 1 its negative. An edge's is positive inside. */
  readonly lines: Float64Array;
  readonly ends: [low: number, high: number][] = [];
  /** Crease e has the entries from starts[e] up to starts[e + 1]. */
  readonly starts: Int32Array;
  readonly outputs: Int32Array;
  readonly amounts: Float64Array;
  /** What a crease can add to the error of a weight: this much, and `drifts` times the areal function. */
  readonly errors: number[] = [];
  readonly drifts: number[] = [];

  constructor(frame: Frame, triangles: Triangles, projection?: Projection) {
    const { n } = frame;
    const sides = new Sides(frame);
    const starts = [0];
    const outputs: number[] = [];
    const amounts: number[] = [];
    const vector = new Float64Array(n);
    const add = (low: number, high: number, apexes: readonly number[]): void => {
      const drift = writeCrease(sides, low, high, apexes, vector);
      const used = apexes.length === 0 ? [] : [low, high];
      for (let at = 0; at < apexes.length; at += 2) used.push(apexes[at]);
      const sums = new Array<number>(projection?.channels ?? 0).fill(0);
      let size = 0;
      for (const vertex of used) {
        const amount = vector[vertex];
        if (amount === 0) continue;
        vector[vertex] = 0;
        size += Math.abs(amount);
        if (!projection) {
          outputs.push(vertex);
          amounts.push(amount);
        } else {
          for (let c = 0; c < sums.length; c++) {
            sums[c] += amount * projection.values[vertex * sums.length + c];
          }
        }
      }
      sums.forEach((sum, channel) => {
        outputs.push(channel);
        amounts.push(sum);
      });
      starts.push(amounts.length);
      this.ends.push([low, high]);
      // The areal function's error is in proportion to the chord's length, and a little more.
      this.errors.push(
        (size *
          frame.error *
          (0.25 + Math.abs(sides.x(low, high)) + Math.abs(sides.y(low, high)))) /
          2,
      );
      this.drifts.push(drift);
    };

    for (let edge = 0; edge < n; edge++) add(edge, (edge + 1) % n, []);
    for (let low = 0; low < n; low++) {
      const byHigh: (number[] | undefined)[] = [];
      triangles.forEachOnChords(low, (high, apex, weight) =>
        (byHigh[high - low] ??= []).push(apex, weight),
      );
      byHigh.forEach((apexes, span) => add(low, low + span, apexes as number[]));
    }
    this.starts = Int32Array.from(starts);
    this.outputs = Int32Array.from(outputs);
    this.amounts = Float64Array.from(amounts);
    this.lines = new Float64Array(8 * this.ends.length);
    this.ends.forEach(([low, high], e) => {
      frame.addLine(low, high, 1, this.lines, 8 * e);
      frame.addLine(low, high, -1, this.lines, 8 * e + 4);
    });
  }
}

/** `apexes` holds a vertex, then its weight, and so on. Returns a bound on the sum of the entries' errors. */
function writeCrease(
  sides: Sides,
  low: number,
  high: number,
  apexes: readonly number[],
  vector: Float64Array,
): number {
  const [chordX, chordY] = [sides.x(low, high), sides.y(low, high)];
  const square = chordX * chordX + chordY * chordY;
  let drift = 0;
  for (let at = 0; at < apexes.length; at += 2) {
    const apex = apexes[at];
    let x = sides.x(low, apex);
    let y = sides.y(low, apex);
    const along = (x * chordX + y * chordY) / square;
    // From the nearer end, where less cancels.
    if (along > 0.5) {
      x = sides.x(high, apex);
      y = sides.y(high, apex);
    }
    const area = Math.abs(chordX * y - chordY * x);
    const amount = apexes[at + 1] / area;
    vector[apex] += amount;
    vector[high] -= amount * along;
    vector[low] -= amount * (1 - along);
    const uncertainty =
      (8 * ROUNDING * (Math.abs(chordX * y) + Math.abs(chordY * x)) + 2 ** -100) / area;
    drift += amount * (uncertainty + 8 * ROUNDING) * (2 + 2 * Math.abs(along));
  }
  return drift;
}
