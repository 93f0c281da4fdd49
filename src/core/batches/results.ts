import type { Block } from "./block.js";

/** Point i has the entries from offsets[i] up to offsets[i + 1]; an outside point has none. */
export interface SparseWeights {
  readonly offsets: Int32Array;
  /** Numbered from 1. */
  readonly vertices: Int32Array;
  readonly weights: Float64Array;
}

export function collectDense(block: Block, rows: Float64Array, at: number, n: number): void {
  const { count, width, weighed, vertices, weights } = block;
  if (width === n) rows.set(weights.subarray(0, count * n), at);
  else rows.fill(0, at, at + count * n);
  for (let i = 0, row = at; i < count; i++, row += n) {
    if (!weighed[i]) rows.fill(NaN, row, row + n);
    else if (width < n) {
      for (let entry = i * width; entry < (i + 1) * width; entry++) {
        rows[row + vertices[entry] - 1] += weights[entry];
      }
    }
  }
}

export function collectSparse(block: Block, sparse: SparseWeights, start: number): void {
  const { count, width, weighed, vertices, weights } = block;
  const { offsets, vertices: allVertices, weights: allWeights } = sparse;
  let used = offsets[start];
  for (let i = 0; i < count; i++) {
    if (weighed[i]) {
      for (let entry = i * width; entry < (i + 1) * width; entry++) {
        if (weights[entry] === 0) continue;
        allVertices[used] = vertices[entry];
        allWeights[used++] = weights[entry];
      }
    }
    offsets[start + i + 1] = used;
  }
}

/** Keeps each result within the values' range, which rounding or overflow could leave. */
export function collectInterpolated(
  block: Block,
  values: Float64Array,
  [least, greatest]: readonly [number, number],
  results: Float64Array,
  start: number,
): void {
  const { count, width, weighed, vertices, weights } = block;
  for (let i = 0; i < count; i++) {
    let sum = 0;
    for (let entry = i * width; entry < (i + 1) * width; entry++) {
      sum += weights[entry] * values[vertices[entry] - 1];
    }
    results[start + i] = weighed[i] ? Math.min(Math.max(sum, least), greatest) + 0 : NaN;
  }
}
