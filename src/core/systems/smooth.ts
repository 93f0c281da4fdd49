import { type Block, ERROR_BUDGET, type Kernel } from "../kernels/block.js";
import type { Frame } from "../kernels/frame.js";
import { bitLength } from "../numbers/integers.js";
import { Rational } from "../numbers/rational.js";
import { difference } from "../polygons/point.js";
import type { SystemCost } from "./cost.js";

/** What Wachspress and mean value coordinates share: both divide by the edges' areal functions. */
export abstract class SmoothKernel implements Kernel {
  readonly width: number;
  /** Per edge, at the current point. */
  protected readonly areals: Float64Array;
  /**
   * Per edge: dx, dy, and 1 / (|dx| + |dy|). Rounded from exact differences, so that an areal
   * function's error is in proportion to its edge's length, however short.
   */
  readonly #edges: Float64Array;

  constructor(protected readonly frame: Frame) {
    const { polygon, xAxis, yAxis } = frame;
    const edges = polygon.vertices.flatMap((from, i) => {
      const { x, y } = difference(polygon.vertices[(i + 1) % frame.n], from);
      const [dx, dy] = [x.times(xAxis.scale).toNumber(), y.times(yAxis.scale).toNumber()];
      const length = Math.abs(dx) + Math.abs(dy);
      // With an edge whose products could underflow, no point counts as clear of it.
      return [dx, dy, length > 1e-100 ? 1 / length : 0];
    });
    this.#edges = Float64Array.from(edges);
    this.width = frame.n;
    this.areals = new Float64Array(frame.n);
  }

  /** Writes the point's weights from `row` on, not yet scaled to sum to 1. Returns their sum. */
  protected abstract writeParts(block: Block, point: number, row: number): number;

  weigh(block: Block): void {
    const { frame, width: n } = this;
    const { count, weights } = block;
    for (let i = 0; i < count; i++) {
      const least = this.#measureEdges(block.x(i), block.y(i));
      if (least > 16 * frame.error) {
        const row = i * n;
        const share = 1 / this.writeParts(block, i, row);
        for (let entry = row; entry < row + n; entry++) weights[entry] *= share;
        const accurate =
          4 * frame.error < ERROR_BUDGET * least || this.#errorBound(weights, row) < ERROR_BUDGET;
        if (accurate && share > 0 && share < Infinity) continue;
      }
      block.leave(i);
    }
  }

  /** Sets `areals`, and returns the point's least distance from an edge, as `#edges` measures it. */
  #measureEdges(x: number, y: number): number {
    if (!(Math.abs(x) < 1 && Math.abs(y) < 1)) return 0;
    const { areals } = this;
    const { xs, ys } = this.frame;
    const edges = this.#edges;
    let least = Infinity;
    for (let edge = 0, at = 0; edge < areals.length; edge++, at += 3) {
      const areal = (areals[edge] = edges[at] * (y - ys[edge]) - edges[at + 1] * (x - xs[edge]));
      const distance = areal * edges[at + 2];
      if (distance < least) least = distance;
    }
    return least;
  }

  /** An edge's relative error moves weight between its two ends and all the other vertices. */
  #errorBound(weights: Float64Array, row: number): number {
    const n = this.width;
    let bound = 0;
    for (let edge = 0; edge < n; edge++) {
      const ends = weights[row + edge] + weights[row + ((edge + 1) % n)];
      bound += Math.abs(ends * (1 - ends)) / (this.areals[edge] * this.#edges[3 * edge + 2]);
    }
    return 4 * this.frame.error * bound;
  }
}

export function normalized(parts: readonly bigint[]): Rational[] {
  const whole = parts.reduce((a, b) => a + b);
  return parts.map((part) => Rational.of(part, whole));
}

export const PRECISION_BITS = 96;

/** Rounds the parts first, so that their sum stays short. */
export function roughlyNormalized(parts: readonly Rational[]): Rational[] {
  const largest = Math.max(...parts.map((part) => bitLength(part.top) - bitLength(part.bottom)));
  const shift = BigInt(PRECISION_BITS - largest);
  return normalized(parts.map((part) => (part.top << shift) / part.bottom));
}

export function smoothCost(n: number, weightBits: number, exactPoint: number): SystemCost {
  const floats = { floatSetup: 10 * n, floatPoint: 0.02 * n };
  return {
    build: 0,
    support: n,
    weightBits,
    commonBits: weightBits,
    exactPoint,
    ...floats,
    gkzVector: 0,
  };
}
