import { checkValueCount, Coordinates } from "../coordinates/coordinates.js";
import type { Rule } from "../coordinates/rule.js";
import { ChordalRule } from "../coordinates/rules/chordal.js";
import type { Rational } from "../numbers/rational.js";
import type { Polygon } from "../polygons/polygon.js";
import { Triangulation } from "../triangulations/triangulation.js";
import { Block } from "./block.js";
import { Frame } from "./frame.js";
import { finiteDoubles, type Points } from "./points.js";
import { collectDense, collectInterpolated, collectSparse, type SparseWeights } from "./results.js";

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
    const outside: number[] = [];
    // Any system would tell; a chordal one is the quickest.
    this.#weigh(new ChordalRule(Triangulation.fromRank(this.polygon.n, 0)), (block, start) => {
      for (let i = 0; i < block.count; i++) if (!block.weighed[i]) outside.push(start + i);
    });
    return Int32Array.from(outside);
  }

  /** `count` rows of n. A typed array has no null, so the row of an outside point is NaN. */
  weights(into?: Float64Array): Float64Array {
    const { n } = this.polygon;
    const weights = into ? room(into, this.count * n) : new Float64Array(this.count * n);
    this.#weigh(this.rule, (block, start) => collectDense(block, weights, start * n, n));
    return weights;
  }

  /** The non-zero weights. `into` needs room for 3 entries a point if chordal, else for n. */
  sparse(into?: SparseWeights): SparseWeights {
    const most = this.count * this.rule.support;
    const sparse = {
      offsets: into ? room(into.offsets, this.count + 1) : new Int32Array(this.count + 1),
      vertices: into ? room(into.vertices, most) : new Int32Array(most),
      weights: into ? room(into.weights, most) : new Float64Array(most),
    };
    sparse.offsets[0] = 0;
    this.#weigh(this.rule, (block, start) => collectSparse(block, sparse, start));
    const { offsets, vertices, weights } = sparse;
    const used = offsets[this.count];
    return { offsets, vertices: vertices.subarray(0, used), weights: weights.subarray(0, used) };
  }

  /** One value per vertex in; one per point out, NaN for a point outside. */
  interpolate(values: ArrayLike<number>, into?: Float64Array): Float64Array {
    checkValueCount(this.polygon.n, values);
    const atVertices = finiteDoubles("values", values);
    const range = [Math.min(...atVertices), Math.max(...atVertices)] as const;
    const results = into ? room(into, this.count) : new Float64Array(this.count);
    this.#weigh(this.rule, (block, start) =>
      collectInterpolated(block, atVertices, range, results, start),
    );
    return results;
  }

  /** Hands over each block with every point weighed that is not outside. */
  #weigh(rule: Rule, collect: (block: Block, start: number) => void): void {
    const frame = new Frame(this.polygon, this.tolerance, !rule.isExact);
    const kernel = rule.prepare(frame, this.count);
    const block = new Block(
      Math.min(Math.ceil(BLOCK_ENTRIES / kernel.width), this.count),
      kernel.width,
    );
    for (let start = 0; start < this.count; start += block.capacity) {
      block.count = Math.min(block.capacity, this.count - start);
      this.points.fill(block, start, frame);
      kernel.weigh(block);
      const { weighed } = block;
      for (let i = weighed.indexOf(0); i >= 0 && i < block.count; i = weighed.indexOf(0, i + 1)) {
        if (frame.surelyOutside(block.x[i], block.y[i])) continue;
        const point = this.points.exactly(start + i);
        const { weights } = new Coordinates(this.polygon, rule, point, this.tolerance);
        if (weights) setRow(block, i, weights);
      }
      collect(block, start);
    }
  }
}

function room<Entries extends Int32Array | Float64Array>(array: Entries, length: number): Entries {
  if (array.length < length) {
    throw new RangeError(`The result needs room for ${length} entries, not ${array.length}.`);
  }
  return array.subarray(0, length) as Entries;
}

function setRow(block: Block, point: number, weights: readonly number[]): void {
  const dense = block.width === weights.length;
  let entry = point * block.width;
  block.weighed[point] = 1;
  block.weights.fill(0, entry, entry + block.width);
  weights.forEach((weight, index) => {
    if (weight === 0 && !dense) return;
    block.vertices[entry] = index + 1;
    block.weights[entry++] = weight;
  });
}
