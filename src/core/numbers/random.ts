import { bitLength } from "./integers.js";

const word = (value: bigint): bigint => BigInt.asUintN(64, value);

/**
 * Draws uniform integers in 0..bound-1, by rejection from the SplitMix64 stream of `seed`.
 * Seeds are public names of triangulations, so this must never change.
 */
export function uniformDraws(seed: number): (bound: bigint) => bigint {
  let state = word(BigInt(seed));
  return (bound) => {
    const bits = bitLength(bound);
    for (;;) {
      let draw = 0n;
      for (let filled = 0; filled < bits; filled += 64) {
        state = word(state + 0x9e3779b97f4a7c15n);
        let mixed = word((state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
        mixed = word((mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
        draw = (draw << 64n) | (mixed ^ (mixed >> 31n));
      }
      draw = BigInt.asUintN(bits, draw);
      if (draw < bound) return draw;
    }
  };
}
