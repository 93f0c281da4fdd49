import type { Walker } from "../core/enumeration/walker.js";

/*
 * Height is the one trait that varies within an orbit, but how often each height occurs does not.
 * An orbit's `height_counts` says from how many base edges its trees have each height, so that
 * statistics of height need no triangulation rows. The height n - 2 has the lowest bits.
 */

export const COUNT_BITS = 5;
/** A tree of up to 16 regions is at most this much lower than a path. */
export const HEIGHT_SPREAD = 11;

/** For the triangulation that a walker is visiting. */
export class HeightCounts {
  /** At a * n + b: the height of the part on the arc from a to b. */
  readonly #heights: Int32Array;

  constructor(private readonly walker: Walker) {
    this.#heights = new Int32Array(walker.n ** 2);
  }

  /** After `packed`: the height of the tree on this edge. */
  heightOn(edge: number): number {
    const { n } = this.walker;
    return this.#heights[((edge + 1) % n) * n + edge];
  }

  packed(): bigint {
    const { n, low, apex, high } = this.walker;
    for (let i = n - 3; i >= 0; i--) this.#measure(low[i], apex[i], high[i]);
    for (let i = 0; i < n - 2; i++) {
      this.#measure(apex[i], high[i], low[i]);
      this.#measure(high[i], low[i], apex[i]);
    }
    let packed = 0n;
    for (let edge = 0; edge < n; edge++) {
      packed += UNITS[n - 2 - this.heightOn(edge)];
    }
    return packed;
  }

  #measure(from: number, apex: number, to: number): void {
    const { n } = this.walker;
    const heights = this.#heights;
    heights[from * n + to] = 1 + Math.max(heights[from * n + apex], heights[apex * n + to]);
  }
}

const UNITS = Array.from(
  { length: HEIGHT_SPREAD + 1 },
  (_, slot) => 1n << BigInt(COUNT_BITS * slot),
);
