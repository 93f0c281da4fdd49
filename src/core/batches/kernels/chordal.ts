import type { Chord } from "../../triangulations/chords.js";
import { type Block, ERROR_BUDGET, type Kernel } from "../block.js";
import { type Frame, tileOf } from "../frame.js";

/** Above any error in a weight, so that three weights above it prove the point inside the region. */
const MARGIN = 2 * ERROR_BUDGET;

/**
 * Tries the region that last held a point of the same tile, which is nearly always right. Otherwise
 * it bisects the regions by chords, in O(log n) steps whatever the shape of the parsing tree.
 */
export class ChordalKernel implements Kernel {
  readonly width = 3;
  /** Per region, the affine functions of its first two weights. A sliver's stay 0, and so never pass. */
  readonly #functions: Float64Array;
  readonly #corners: Int32Array;
  /** Per step of the bisection, a chord's line, and where to go on its right and left: ~r is region r. */
  readonly #lines: Float64Array;
  readonly #branches: Int32Array;
  readonly #root: number;
  readonly #side: number;
  readonly #guesses: Uint16Array;

  constructor(frame: Frame, chords: readonly Chord[], points: number) {
    const { n, xs, ys } = frame;
    this.#functions = new Float64Array(6 * (n - 2));
    this.#corners = new Int32Array(3 * (n - 2));
    this.#lines = new Float64Array(3 * (n - 3));
    this.#branches = new Int32Array(2 * (n - 3));
    this.#side = Math.min(Math.ceil(Math.sqrt(points) / 4), 256);
    this.#guesses = new Uint16Array(this.#side ** 2);

    let regions = 0;
    let steps = 0;
    const addRegion = (corners: readonly number[]): number => {
      const [i, j, k] = corners.map((vertex) => vertex - 1);
      const area = frame.cross(j, k, xs[i], ys[i]);
      if (area * ERROR_BUDGET > 4 * frame.error) {
        frame.addLine(j, k, 1 / area, this.#functions, 6 * regions);
        frame.addLine(k, i, 1 / area, this.#functions, 6 * regions + 3);
      }
      this.#corners.set(corners, 3 * regions);
      return ~regions++;
    };
    const bisect = (vertices: readonly number[], within: readonly Chord[]): number => {
      if (within.length === 0) return addRegion(vertices);
      const chord = mostEvenCut(vertices, within);
      const [low, high] = chord;
      const step = steps++;
      const isRight = ([a, b]: Chord): boolean => low <= a && b <= high;
      frame.addLine(low - 1, high - 1, 1, this.#lines, 3 * step);
      this.#branches[2 * step] = bisect(
        vertices.filter((vertex) => low <= vertex && vertex <= high),
        within.filter((other) => other !== chord && isRight(other)),
      );
      this.#branches[2 * step + 1] = bisect(
        vertices.filter((vertex) => vertex <= low || high <= vertex),
        within.filter((other) => !isRight(other)),
      );
      return step;
    };
    this.#root = bisect(
      Array.from({ length: n }, (_, index) => index + 1),
      chords,
    );
  }

  weigh({ count, x: xs, y: ys, weighed, vertices, weights }: Block): void {
    const functions = this.#functions;
    const corners = this.#corners;
    const guesses = this.#guesses;
    const side = this.#side;
    for (let i = 0; i < count; i++) {
      const x = xs[i];
      const y = ys[i];
      const tile = tileOf(x, y, side);
      weighed[i] = 0;
      if (tile < 0) continue;
      let region = guesses[tile];
      for (;;) {
        const at = 6 * region;
        const first = functions[at] * x + functions[at + 1] * y + functions[at + 2];
        const second = functions[at + 3] * x + functions[at + 4] * y + functions[at + 5];
        const third = 1 - first - second;
        if (first > MARGIN && second > MARGIN && third > MARGIN) {
          weighed[i] = 1;
          weights[3 * i] = first;
          weights[3 * i + 1] = second;
          weights[3 * i + 2] = third;
          vertices[3 * i] = corners[3 * region];
          vertices[3 * i + 1] = corners[3 * region + 1];
          vertices[3 * i + 2] = corners[3 * region + 2];
          break;
        }
        const located = this.#locate(x, y);
        if (located === region) break;
        guesses[tile] = region = located;
      }
    }
  }

  #locate(x: number, y: number): number {
    const lines = this.#lines;
    let step = this.#root;
    while (step >= 0) {
      const isLeft = lines[3 * step] * x + lines[3 * step + 1] * y + lines[3 * step + 2] > 0;
      step = this.#branches[2 * step + Number(isLeft)];
    }
    return ~step;
  }
}

function mostEvenCut(vertices: readonly number[], chords: readonly Chord[]): Chord {
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const imbalance = ([low, high]: Chord): number =>
    Math.abs(2 * ((places.get(high) as number) - (places.get(low) as number)) - vertices.length);
  return chords.reduce((best, chord) => (imbalance(chord) < imbalance(best) ? chord : best));
}
