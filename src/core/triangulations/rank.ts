import { catalan } from "../numbers/catalan.js";
import type { Splits } from "./splits.js";

/** How many triangulations of `size` regions have this split at the root. */
function withSplit(size: number, split: number): bigint {
  return catalan(split) * catalan(size - 1 - split);
}

/** Sums from the nearer end, so a whole tree takes O(n log n) products. */
function beforeSplit(size: number, split: number): bigint {
  if (2 * split > size) return catalan(size) - beforeSplit(size, size - split);
  let count = 0n;
  for (let earlier = 0; earlier < split; earlier++) count += withSplit(size, earlier);
  return count;
}

export function rankOfSplits(splits: Splits): bigint {
  const rankOfPart = (index: number, size: number): bigint => {
    if (size < 2) return 0n;
    const right = splits[index];
    const left = size - 1 - right;
    return (
      beforeSplit(size, right) +
      rankOfPart(index + 1, right) * catalan(left) +
      rankOfPart(index + 1 + right, left)
    );
  };
  return rankOfPart(0, splits.length);
}

/** The root's split, and the rank among the triangulations that share it. */
function rootSplit(size: number, rank: bigint): [number, bigint] {
  const fromEnd = 2n * rank >= catalan(size);
  let rest = fromEnd ? catalan(size) - 1n - rank : rank;
  for (let split = 0; ; split++) {
    const count = withSplit(size, split);
    if (rest < count) return fromEnd ? [size - 1 - split, count - 1n - rest] : [split, rest];
    rest -= count;
  }
}

export function splitsOfRank(n: number, rank: bigint): number[] {
  const splits: number[] = [];
  const unrankPart = (size: number, partRank: bigint): void => {
    if (size === 0) return;
    const [right, rest] = rootSplit(size, partRank);
    const left = size - 1 - right;
    splits.push(right);
    unrankPart(right, rest / catalan(left));
    unrankPart(left, rest % catalan(left));
  };
  unrankPart(n - 2, rank);
  return splits;
}
