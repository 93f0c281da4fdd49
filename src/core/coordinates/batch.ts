import { expected, isList, isRecord } from "../arguments.js";
import { badInput } from "../errors.js";
import { Block } from "../kernels/block.js";
import { Frame } from "../kernels/frame.js";
import type { Rational } from "../numbers/rational.js";
import type { Polygon } from "../polygons/polygon.js";
import { Printable } from "../printable.js";
import { ChordalRule } from "../systems/chordal/rule.js";
import { approximationOf, type PointRule, type Rule } from "../systems/rule.js";
import { Triangulation } from "../triangulations/triangulation.js";
import { checkValueCount, Coordinates } from "./coordinates.js";
import { checkFinite, type Points, toDoubles } from "./points.js";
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
export class Batch extends Printable {
  readonly count: number;

  /** @internal */
  constructor(
    private readonly polygon: Polygon,
    private readonly rule: Rule,
    private readonly points: Points,
    private readonly tolerance: Rational,
  ) {
    super();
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
    const weights = room(Float64Array, this.count * n, into);
    this.#weigh(this.rule, new DenseCollector(weights, n));
    return weights;
  }

  /** The non-zero weights. `into` needs room for 3 entries a point if chordal, else for n. */
  sparse(into?: SparseWeights): SparseWeights {
    const most = this.count * this.rule.support;
    if (
      into != null &&
      !(isRecord(into) && [into.offsets, into.vertices, into.weights].every(isList))
    ) {
      throw expected("{ offsets, vertices, weights } to write into", into);
    }
    const offsets = room(Int32Array, this.count + 1, into?.offsets);
    const vertices = room(Int32Array, most, into?.vertices);
    const weights = room(Float64Array, most, into?.weights);
    this.#weigh(this.rule, new SparseCollector({ offsets, vertices, weights }));
    const used = offsets[this.count];
    return { offsets, vertices: vertices.subarray(0, used), weights: weights.subarray(0, used) };
  }

  /** One value per vertex in; one per point out, NaN for a point outside. */
  interpolate(given: ArrayLike<number>, into?: Float64Array): Float64Array {
    const values = toDoubles("values", given);
    checkValueCount(this.polygon.n, values);
    for (let index = 0; index < values.length; index++) checkFinite("values", values, index);
    const results = room(Float64Array, this.count, into);
    this.#weigh(this.rule, new InterpolatingCollector(values.slice(), results));
    return results;
  }

  /** The results are what the methods give. */
  toJSON(): object {
    return { count: this.count, kind: this.rule.kind, polygon: this.polygon };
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

/** `into`, cut to length, or else a new array. */
function room<Entries extends Int32Array | Float64Array>(
  type: new (length: number) => Entries,
  length: number,
  into?: Entries,
): Entries {
  if (into == null) return new type(length);
  // A graphics card wants singles and unsigned indices, so those will do too.
  if (
    ![type, Float32Array, ...(type.name === "Int32Array" ? [Uint32Array] : [])].some(
      (kind) => into instanceof kind,
    )
  ) {
    throw expected(`a ${type.name} to write into`, into);
  }
  if (into.length < length) {
    throw badInput(`The result needs room for ${length} entries, not ${into.length}.`);
  }
  return into.subarray(0, length) as Entries;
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
