import type { RankRange } from "../../core/enumeration/walker.js";
import { checkVertexCount, enforce, LIMITS } from "../../core/limits.js";
import { triangulationCount } from "../../core/symmetry/counts.js";
import { cut } from "../shards/enumerator.js";
import { INDEXES, type IndexName } from "./partitions.js";

/** Catalogues up to this n are stored when first asked for. */
export const STORED_ON_DEMAND = 14;

const SHARD_ROWS = 2 ** 17;
/** Measured, with indexes; and what sorting for one index takes meanwhile. */
const BYTES_PER_ROW = 135;
const SORT_BYTES_PER_ROW = 50;
/** PostgreSQL stops altogether if its write-ahead log cannot grow. */
const LOG_BYTES = 640 * 2 ** 20;

export interface Build {
  readonly n: number;
  readonly build: number;
}

export type Step = {
  readonly name: string;
  /** Its part of the build's time. */
  readonly share: number;
} & (
  | { readonly kind: "load"; readonly range: RankRange }
  | { readonly kind: "index"; readonly index: IndexName }
  | { readonly kind: "publish" }
);

export function checkStorable(n: number): number {
  enforce(LIMITS.storedVertices, n);
  return checkVertexCount(n);
}

/** The steps of a stage run in any order, on any machines; a stage waits for the one before. */
export function stagesOf(n: number): Step[][] {
  const rows = Number(triangulationCount(n));
  const indexes = Object.keys(INDEXES) as IndexName[];
  return [
    Array.from(cut({ from: 0, to: rows }, SHARD_ROWS), (range) => ({
      kind: "load",
      name: `load ${range.from}-${range.to}`,
      share: (0.55 * (range.to - range.from)) / rows,
      range,
    })),
    indexes.map((index) => ({
      kind: "index",
      name: `index ${index}`,
      share: 0.4 / indexes.length,
      index,
    })),
    [{ kind: "publish", name: "publish", share: 0.05 }],
  ];
}

export function bytesNeeded(n: number): number {
  const rows = Number(triangulationCount(n));
  return (
    rows * (BYTES_PER_ROW + SORT_BYTES_PER_ROW) + Math.min(2 * rows * BYTES_PER_ROW, LOG_BYTES)
  );
}
