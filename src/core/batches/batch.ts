import { checkValueCount, Coordinates } from "../coordinates/coordinates.js";
import { approximationOf, type PointRule, type Rule } from "../coordinates/rule.js";
import { ChordalRule } from "../coordinates/rules/chordal.js";
import type { Rational } from "../numbers/rational.js";
import type { Polygon } from "../polygons/polygon.js";
import { Triangulation } from "../triangulations/triangulation.js";
import { Block } from "./block.js";
import { Frame } from "./frame.js";
import { checkFinite, type Points } from "./points.js";
import {
  type Collector,
  DenseCollector,
  InterpolatingCollector,
  OutsideCollector,
  SparseCollector,
  type SparseWeights,
} from "./results.js";

const BLOCK_ENTRIES = 8192;

/**
 * Many points in one system, in doubles. Each method computes its result anew, and writes it to
 * `into` if given: for large batches, fresh memory costs more than the arithmetic.
 */
export class Batch {
  readonly count: number;

  /** @internal */
  constructor(
    private readonly polygon: Polygon,
    private readonly rule: Rule,
    private readonly points: Points,
    private readonly tolerance: Rational,
  ) {
    this.count = points.count;
  }

  /** The positions of the points outside, from 0. */
  outside(): Int32Array {
    const collector = new OutsideCollector();
    // Any system would tell; a chordal one is the quickest.
    this.#weigh(new ChordalRule(Triangulation.fromRank(this.polygon.n, 0)), collector);
    return Int32Array.from(collector.positions);
  }

  /** `count` rows of n. A typed array has no null, so the row of an outside point is NaN. */
  weights(into?: Float64Array): Float64Array {
    const { n } = this.polygon;
    const weights = into ? room(into, this.count * n) : new Float64Array(this.count * n);
    this.#weigh(this.rule, new DenseCollector(weights, n));
    return weights;
  }

  /** The non-zero weights. `into` needs room for 3 entries a point if chordal, else for n. */
  sparse(into?: SparseWeights): SparseWeights {
    const most = this.count * this.rule.support;
    const offsets = into ? room(into.offsets, this.count + 1) : new Int32Array(this.count + 1);
    const vertices = into ? room(into.vertices, most) : new Int32Array(most);
    const weights = into ? room(into.weights, most) : new Float64Array(most);
    this.#weigh(this.rule, new SparseCollector({ offsets, vertices, weights }));
    const used = offsets[this.count];
    return { offsets, vertices: vertices.subarray(0, used), weights: weights.subarray(0, used) };
  }

  /** One value per vertex in; one per point out, NaN for a point outside. */
  interpolate(values: ArrayLike<number>, into?: Float64Array): Float64Array {
    checkValueCount(this.polygon.n, values);
    for (let index = 0; index < values.length; index++) checkFinite("values", values, index);
    const results = into ? room(into, this.count) : new Float64Array(this.count);
    this.#weigh(this.rule, new InterpolatingCollector(new Float64Array(values), results));
    return results;
  }

  /** Hands over each block with every point weighed that is not outside. */
  #weigh(rule: Rule, collector: Collector): void {
    const { polygon, points, tolerance } = this;
    const frame = new Frame(polygon, tolerance, !rule.isExact);
    const kernel = rule.prepare(frame, this.count);
    let fallback: PointRule | undefined;
    const block = new Block(
      Math.min(Math.ceil(BLOCK_ENTRIES / kernel.width), this.count),
      kernel.width,
    );
    const scratch = new Float64Array(2 * block.capacity);
    for (let start = 0; start < this.count; start += block.capacity) {
      const count = Math.min(block.capacity, this.count - start);
      block.load(points.source(frame, start, count, scratch), count);
      collector.aim?.(block, start, kernel);
      kernel.weigh(block);
      const firstLeft = block.nextUnweighed(0);
      for (let i = firstLeft; i >= 0; i = block.nextUnweighed(i + 1)) {
        points.check?.(start + i);
        if (frame.surelyOutside(block.x(i), block.y(i))) continue;
        fallback ??= { isExact: false, weigh: approximationOf(rule, frame) };
        const { weights } = new Coordinates(
          polygon,
          fallback,
          points.exactly(start + i),
          tolerance,
        );
        if (weights) setRow(block, i, weights);
      }
      collector.collect(block, start, firstLeft < 0);
    }
  }
}

function room<Entries extends Int32Array | Float64Array>(array: Entries, length: number): Entries {
  if (array.length < length) {
    throw new RangeError(`The result needs room for ${length} entries, not ${array.length}.`);
  }
  return array.subarray(0, length) as Entries;
}

/** A narrow row takes the weights other than 0, and is padded with zeros of vertex 1. */
function setRow(block: Block, point: number, weights: readonly number[]): void {
  const entries = [...weights.entries()].filter(
    ([, weight]) => weight > 0 || block.width === weights.length,
  );
  block.weighed[point] = 1;
  for (let column = 0; column < block.width; column++) {
    const [index, weight] = entries.at(column) ?? [0, 0];
    block.vertices[point * block.width + column] = index + 1;
    block.weights[point * block.width + column] = weight;
  }
}
