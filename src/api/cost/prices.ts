/*
 * Cost is counted in units of roughly a microsecond of one core. Output is priced above its time,
 * so that the limit on cost also bounds a reply's memory. `npm run bench -- cost` checks the fit.
 */

import type { Price, Scope } from "./rule.js";

export const FIELD = 2;
/** Fields with arguments resolve through promises. */
export const FIELD_WITH_ARGUMENTS = 12;
export const ARGUMENT_VALUE = 0.5;
export const LIST_ITEM = 0.5;
export const FLIP_STEP = 0.055;
export const CHARACTER = 0.1;
export { ROW_SCANNED, STATEMENT } from "../../catalogue/work.js";

export function multiplication(bits: number): number {
  return 0.1 + 0.006 * (bits / 64) ** 1.6;
}

export function gcd(bits: number): number {
  return 1 + (bits / 24) * (0.8 + bits / 6_000);
}

/** Reducing a fraction of this size, and writing it out. */
export function fraction(bits: number): number {
  return gcd(bits) + 0.6 * bits * CHARACTER;
}

/** Ranking or unranking. */
export function rank(n: number): number {
  return 0.6 * n + n * Math.log2(n) * 0.4 * multiplication(n);
}

/** One pass over a triangulation, as for an image or a parsing tree. */
export function pass(n: number): number {
  return 1 + 0.12 * n;
}

/** Finding the representative: two images for each of up to n / 2 ears. */
export function orbit(n: number): number {
  return 0.7 * n * pass(n);
}

/** Sorting what one pass gives, such as the chords. */
export function sorted(n: number): number {
  return 5 * pass(n);
}

/* The prices of many fields. */

export const pair = (): Price => ({ yields: 2 });
export const ranked = ({ n }: Scope): Price => ({ work: rank(n) + 0.6 * n * CHARACTER });
export const onePass = ({ n }: Scope): Price => ({ work: pass(n) });
export const letters = ({ n }: Scope): Price => ({ work: n * CHARACTER });
