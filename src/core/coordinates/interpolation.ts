import { badInput } from "../errors.js";
import type { Block } from "../kernels/block.js";
import type { Projection, Range } from "../kernels/creases/creases.js";
import { checkValueCount } from "./coordinates.js";
import { checkFinite } from "./points.js";
import type { Collector } from "./results.js";

/** Values at the vertices, and the two ways to get those of points: from weights, or from a kernel that knows the values. */
export class Interpolation implements Projection {
  /** Moved and scaled to within -1..1, so that steep creases neither overflow nor drown them. */
  readonly values: Float64Array;
  readonly ranges: Range[] = [];

  constructor(
    n: number,
    private readonly given: Float64Array,
    readonly channels: number,
  ) {
    if (channels === 1) checkValueCount(n, given);
    if (given.length !== n * channels) {
      throw badInput(
        `${channels} channels take ${n * channels} values for ${n} vertices, not ${given.length}.`,
      );
    }
    this.given = given.slice();
    for (let index = 0; index < given.length; index++) checkFinite("values", given, index);
    for (let channel = 0; channel < channels; channel++) {
      const own = Array.from({ length: n }, (_, vertex) => given[vertex * channels + channel]);
      const [least, greatest] = [Math.min(...own), Math.max(...own)];
      const exponent = Math.min(Math.ceil(Math.log2(greatest / 2 - least / 2)), 1023);
      this.ranges.push({
        least,
        greatest,
        middle: least / 2 + greatest / 2,
        scale: 2 ** Math.max(exponent, -1074),
      });
    }
    this.values = given.map((value, at) => {
      const { middle, scale } = this.ranges[at % channels];
      return (value - middle) / scale;
    });
  }

  /** One point's values. */
  project(weights: readonly number[]): number[] {
    return this.ranges.map(({ least, greatest }, channel) => {
      const sum = weights.reduce(
        (soFar, weight, vertex) => soFar + weight * this.given[vertex * this.channels + channel],
        0,
      );
      return Math.min(Math.max(sum, least), greatest) + 0;
    });
  }

  /** From blocks of weights. Rounding or overflow could take a result out of the values' range. */
  ofWeights(results: Float64Array): Collector {
    const { given, channels } = this;
    const collect = ({ count, width, weighed, vertices, weights }: Block, start: number): void => {
      this.ranges.forEach(({ least, greatest }, channel) => {
        for (let i = 0; i < count; i++) {
          let sum = 0;
          for (let entry = i * width; entry < (i + 1) * width; entry++) {
            sum += weights[entry] * given[(vertices[entry] - 1) * channels + channel];
          }
          results[(start + i) * channels + channel] = weighed[i]
            ? Math.min(Math.max(sum, least), greatest) + 0
            : NaN;
        }
      });
    };
    return { collect };
  }
}
