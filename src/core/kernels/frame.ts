import type { Rational } from "../numbers/rational.js";
import type { Probe } from "../polygons/lattice.js";
import type { Polygon } from "../polygons/polygon.js";
import { Axis, magnitudeOf, spanOf } from "./axis.js";

/** A polygon in doubles: moved and scaled into the square -1..1, and counter-clockwise. */
export class Frame {
  readonly n: number;
  readonly xAxis: Axis;
  readonly yAxis: Axis;
  /** Vertices from 0, twice round, so that indices need no wrapping. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** A bound on the error of `cross` within the square, and of any other area taken in the frame. */
  readonly error: number;
  readonly #tolerance: number;

  /** Unless it must keep angles, each axis gets its own scale, which fattens a thin polygon. */
  constructor(
    readonly polygon: Polygon,
    tolerance: Rational,
    keepAngles: boolean,
  ) {
    const { n, vertices, clockwise } = polygon;
    const spans = [spanOf(vertices.map(({ x }) => x)), spanOf(vertices.map(({ y }) => y))];
    const magnitudes = spans.map(magnitudeOf);
    if (keepAngles) magnitudes.fill(Math.max(...magnitudes));
    this.n = n;
    this.xAxis = new Axis(spans[0], magnitudes[0], false);
    this.yAxis = new Axis(spans[1], magnitudes[1], clockwise);
    const xs = vertices.map(({ x }) => this.xAxis.exactly(x));
    const ys = vertices.map(({ y }) => this.yAxis.exactly(y));
    this.xs = Float64Array.from([...xs, ...xs]);
    this.ys = Float64Array.from([...ys, ...ys]);
    this.error = (2 * (this.xAxis.error + this.yAxis.error) + 48) * 2 ** -53;
    this.#tolerance =
      1.001 *
      Math.max(
        ...[this.xAxis, this.yAxis].map(({ scale }) => tolerance.times(scale).abs().toNumber()),
      );
  }

  /** Twice the area of the point with vertices j and k: positive to the left of the line from j to k. */
  cross(j: number, k: number, x: number, y: number): number {
    const { xs, ys } = this;
    return (xs[j] - x) * (ys[k] - y) - (ys[j] - y) * (xs[k] - x);
  }

  /** A point's side of any line through two vertices: by doubles where they can tell, and else exactly. */
  sidesOf(x: number, y: number): (j: number, k: number) => number {
    let probe: Probe | undefined;
    return (j, k) => {
      const cross = this.cross(j, k, x, y);
      if (Math.abs(cross) > this.error) return Math.sign(cross);
      probe ??= this.polygon.lattice.probe({ x: this.xAxis.inverse(x), y: this.yAxis.inverse(y) });
      return probe.side(j, k);
    };
  }

  /** Writes `cross` for j and k, times `factor`, as a, b, c of a x + b y + c, adding to what is there. */
  addLine(j: number, k: number, factor: number, into: Float64Array, at: number): void {
    const { xs, ys } = this;
    into[at] += factor * (ys[j] - ys[k]);
    into[at + 1] += factor * (xs[k] - xs[j]);
    into[at + 2] += factor * (xs[j] * ys[k] - ys[j] * xs[k]);
  }

  /** True only if the point is outside by more than the tolerance. It bisects the fan at vertex 0. */
  surelyOutside(x: number, y: number): boolean {
    const distance = Math.max(Math.abs(x), Math.abs(y));
    if (distance > 1.001 + this.#tolerance) return true;
    let low = 1;
    let high = this.n - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.cross(0, middle, x, y) > 0) low = middle;
      else high = middle;
    }
    const bound = -(this.error * (1 + distance * distance) + 3 * this.#tolerance);
    return (
      this.cross(low, high, x, y) < bound ||
      this.cross(0, 1, x, y) < bound ||
      this.cross(this.n - 1, 0, x, y) < bound
    );
  }
}
