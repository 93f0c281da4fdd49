import { Rational } from "../../numbers/rational.js";
import { difference } from "../../polygons/point.js";
import { type Block, ERROR_BUDGET, type Kernel } from "../block.js";
import type { Frame } from "../frame.js";

/** What Wachspress and mean value coordinates share: both divide by the edges' areal functions. */
abstract class SmoothKernel implements Kernel {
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

  protected writeParts({ weights }: Block, _point: number, row: number): number {
    const { areals, width: n } = this;
    const corners = this.#corners;
    let sum = 0;
    for (let i = 0, before = areals[n - 1]; i < n; i++) {
      const after = areals[i];
      sum += weights[row + i] = corners[i] / (before * after);
      before = after;
    }
    return sum;
  }
}

export class MeanValueKernel extends SmoothKernel {
  readonly #distances = new Float64Array(this.width + 1);
  readonly #tangents = new Float64Array(this.width);

  protected writeParts(block: Block, point: number, row: number): number {
    const { areals, width: n } = this;
    const { xs, ys } = this.frame;
    const distances = this.#distances;
    const tangents = this.#tangents;
    const x = block.x(point);
    const y = block.y(point);
    let sum = 0;
    for (let i = 0; i <= n; i++) distances[i] = Math.sqrt((xs[i] - x) ** 2 + (ys[i] - y) ** 2);
    for (let i = 0; i < n; i++) {
      const dot = (xs[i] - x) * (xs[i + 1] - x) + (ys[i] - y) * (ys[i + 1] - y);
      const both = distances[i] * distances[i + 1];
      // Of the two half-angle formulas, the one that does not cancel.
      tangents[i] = dot > 0 ? areals[i] / (both + dot) : (both - dot) / areals[i];
    }
    for (let i = 0, before = tangents[n - 1]; i < n; before = tangents[i++]) {
      sum += block.weights[row + i] = (before + tangents[i]) / distances[i];
    }
    return sum;
  }
}
