import { bitLength } from "../../core/numbers/integers.js";
import type { Rational } from "../../core/numbers/rational.js";

export function bitsOf(values: readonly Rational[]): number {
  let union = 0n;
  for (const { top, bottom } of values) union |= (top < 0n ? -top : top) | bottom;
  return bitLength(union);
}

/** A bound on the size of a sum of these numbers. */
export function bitsOfSum(values: readonly Rational[]): number {
  const denominators = new Set(values.map(({ bottom }) => bottom));
  return [...denominators].reduce((bits, bottom) => bits + bitLength(bottom), bitsOf(values));
}
