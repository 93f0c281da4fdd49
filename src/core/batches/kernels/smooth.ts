import { Rational } from "../../numbers/rational.js";
import { type Block, ERROR_BUDGET, type Kernel } from "../block.js";
import type { Frame } from "../frame.js";

/** What Wachspress and mean value coordinates share: both divide by the edges' areal functions. */
abstract class SmoothKernel implements Kernel {
  readonly width: number;
  /** At the current point, per edge, and the first again at the end. */
  protected readonly areals: Float64Array;

  constructor(protected readonly frame: Frame) {
    this.width = frame.n;
    this.areals = new Float64Array(frame.n);
  }

  /** Writes the point's weights, not yet scaled to sum to 1. */
  protected abstract writeParts(block: Block, point: number): void;

  weigh(block: Block): void {
    const { frame, areals, width: n } = this;
    const { count, x, y, weighed, weights } = block;
    for (let i = 0; i < count; i++) {
      let inside = Math.abs(x[i]) < 1 && Math.abs(y[i]) < 1;
      let least = Infinity;
      for (let edge = 0; edge < n && inside; edge++) {
        const areal = (areals[edge] = frame.cross(edge, edge + 1, x[i], y[i]));
        if (areal < least) least = areal;
        inside = areal > 16 * frame.error;
      }
      weighed[i] = 0;
      if (!inside) continue;
      this.writeParts(block, i);
      const row = i * n;
      let sum = 0;
      for (let entry = row; entry < row + n; entry++) sum += weights[entry];
      const share = 1 / sum;
      for (let entry = row; entry < row + n; entry++) weights[entry] *= share;
      const accurate =
        4 * frame.error < ERROR_BUDGET * least || this.#errorBound(weights, row) < ERROR_BUDGET;
      weighed[i] = Number(accurate && share > 0 && share < Infinity);
    }
  }

  /** An edge's relative error moves weight between its two ends and all the other vertices. */
  #errorBound(weights: Float64Array, row: number): number {
    const n = this.width;
    let bound = 0;
    for (let edge = 0; edge < n; edge++) {
      const ends = weights[row + edge] + weights[row + ((edge + 1) % n)];
      bound += Math.abs(ends * (1 - ends)) / this.areals[edge];
    }
    return 4 * this.frame.error * bound;
  }
}

export class WachspressKernel extends SmoothKernel {
  /** Taken exactly, since a nearly straight corner cancels in doubles. */
  readonly #corners: Float64Array;

  constructor(frame: Frame) {
    super(frame);
    const { lattice } = frame.polygon;
    this.#corners = Float64Array.from(lattice.xs, (_, i) =>
      Rational.of(lattice.corner(i), lattice.twiceArea).toNumber(),
    );
  }

  protected writeParts({ weights }: Block, point: number): void {
    const { areals, width: n } = this;
    for (let i = 0, before = areals[n - 1]; i < n; before = areals[i++]) {
      weights[point * n + i] = this.#corners[i] / (before * areals[i]);
    }
  }
}

export class MeanValueKernel extends SmoothKernel {
  readonly #distances = new Float64Array(this.width + 1);
  readonly #tangents = new Float64Array(this.width);

  protected writeParts(block: Block, point: number): void {
    const { areals, width: n } = this;
    const { xs, ys } = this.frame;
    const distances = this.#distances;
    const tangents = this.#tangents;
    const x = block.x[point];
    const y = block.y[point];
    for (let i = 0; i <= n; i++) distances[i] = Math.sqrt((xs[i] - x) ** 2 + (ys[i] - y) ** 2);
    for (let i = 0; i < n; i++) {
      const dot = (xs[i] - x) * (xs[i + 1] - x) + (ys[i] - y) * (ys[i + 1] - y);
      const both = distances[i] * distances[i + 1];
      // Of the two half-angle formulas, the one that does not cancel.
      tangents[i] = dot > 0 ? areals[i] / (both + dot) : (both - dot) / areals[i];
    }
    for (let i = 0, before = tangents[n - 1]; i < n; before = tangents[i++]) {
      block.weights[point * n + i] = (before + tangents[i]) / distances[i];
    }
  }
}
