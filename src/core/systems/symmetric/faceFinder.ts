import { ERROR_BUDGET } from "../../kernels/block.js";
import type { Frame } from "../../kernels/frame.js";
import { Rational } from "../../numbers/rational.js";
import { findReach, type Shapes } from "./shapes.js";

/**
 * The chords of a combination of chordal systems cut the polygon into faces, and on each face the
 * weights are an affine function of the point. This finds that function.
 */
export class FaceFinder {
  /** Set by `locate`; see findReach. */
  readonly reach: Int32Array;
  readonly #shares: Float64Array;
  readonly #found: Int32Array;
  readonly #point = new Float64Array(2);

  constructor(
    readonly frame: Frame,
    readonly shapes: Shapes,
  ) {
    this.reach = new Int32Array(2 * frame.n);
    this.#shares = Float64Array.from(shapes.counts, (count) =>
      Rational.of(count, shapes.total).toNumber(),
    );
    this.#found = new Int32Array(shapes.counts.length);
  }

  readonly #side = (from: number, to: number): number => {
    const cross = this.frame.cross(from, to, this.#point[0], this.#point[1]);
    return cross > this.frame.error ? 1 : cross < -this.frame.error ? -1 : 0;
  };

  /** False if the point is outside, or too near an edge or a diagonal to tell its side. */
  locate(x: number, y: number): boolean {
    this.#point[0] = x;
    this.#point[1] = y;
    return Math.abs(x) < 1 && Math.abs(y) < 1 && findReach(this.reach, this.#side);
  }

  /** Writes a, b, c of each vertex's a x + b y + c on the located face. False if slivers spoil it. */
  writeFunction(into: Float64Array, at: number): boolean {
    const { frame, shapes } = this;
    const { n, xs, ys } = frame;
    const found = this.#found;
    let steepness = 0;
    into.fill(0, at, at + 3 * n);
    for (let i = 0; i < n; i++) {
      for (let holder = shapes.holding(i, this.reach, found) - 1; holder >= 0; holder--) {
        const shape = found[holder];
        let j = i + shapes.longest[shape];
        let k = j + shapes.next[shape];
        if (j >= n) j -= n;
        if (k >= n) k -= n;
        const factor = this.#shares[shape] / frame.cross(j, k, xs[i], ys[i]);
        frame.addLine(j, k, factor, into, at + 3 * i);
        frame.addLine(k, i, factor, into, at + 3 * j);
        frame.addLine(i, j, factor, into, at + 3 * k);
        steepness += Math.abs(factor);
      }
    }
    return 2 * steepness * frame.error < ERROR_BUDGET;
  }
}
