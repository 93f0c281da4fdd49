import { checkVertexCount } from "../limits.js";
import { catalan } from "../numbers/catalan.js";

/** Ranks `from` up to, but not including, `to`. */
export interface RankRange {
  readonly from: number;
  readonly to: number;
}

export type Visitor = (rank: number) => void;

/** No walk gets this far, so larger counts can be cut down to it and ranks can be doubles. */
export const UNREACHABLE_RANK = 2 ** 53;

/** The Catalan numbers that the n-gon needs, as doubles. */
export function partCounts(n: number): Float64Array {
  return Float64Array.from({ length: n - 1 }, (_, size) =>
    Math.min(Number(catalan(size)), UNREACHABLE_RANK),
  );
}

/**
 * Walks a range of triangulations in rank order, allocating nothing. During a visit, `low`, `apex`
 * and `high` hold the regions, in the positions and order of triangulations/splits.ts.
 */
export class Walker {
  readonly low: Int32Array;
  readonly apex: Int32Array;
  readonly high: Int32Array;
  readonly #counts: Float64Array;
  /** Per region, the number of ways to fill in all that comes after its sub-polygon. */
  readonly #completions: Float64Array;
  /** Per region, the least rank that agrees with the regions before it. */
  readonly #firstRank: Float64Array;
  #range: RankRange = { from: 0, to: 0 };
  #visit: Visitor = () => undefined;

  constructor(readonly n: number) {
    const regions = checkVertexCount(n) - 2;
    this.low = new Int32Array(regions);
    this.apex = new Int32Array(regions);
    this.high = new Int32Array(regions);
    this.#counts = partCounts(n);
    this.#completions = new Float64Array(regions);
    this.#firstRank = new Float64Array(regions);
    this.high[0] = n - 1;
    this.#completions[0] = 1;
  }

  walk(range: RankRange, visit: Visitor): void {
    this.#range = range;
    this.#visit = visit;
    this.place(0);
  }

  /** Lets a subclass skip all that follows from the regions up to `index`. */
  protected admits(_index: number): boolean {
    return true;
  }

  /** Tries each apex of the region at `index`. */
  protected place(index: number): void {
    const counts = this.#counts;
    const completions = this.#completions;
    const { from, to } = this.#range;
    const low = this.low[index];
    const high = this.high[index];
    let start = this.#firstRank[index];
    for (let apex = low + 1; apex < high && start < to; apex++) {
      const right = apex - low - 1;
      const left = high - apex - 1;
      const afterRight = counts[left] * completions[index];
      const end = start + counts[right] * afterRight;
      this.apex[index] = apex;
      if (end > from && this.admits(index)) {
        if (right > 0) {
          this.low[index + 1] = low;
          this.high[index + 1] = apex;
          completions[index + 1] = afterRight;
        }
        if (left > 0) {
          this.low[index + 1 + right] = apex;
          this.high[index + 1 + right] = high;
          completions[index + 1 + right] = completions[index];
        }
        if (index === this.n - 3) {
          this.#visit(start);
        } else {
          this.#firstRank[index + 1] = start;
          this.place(index + 1);
        }
      }
      start = end;
    }
  }
}
