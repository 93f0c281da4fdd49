import { Rational } from "../../../core/numbers/rational.js";
import { bitLength } from "../../../core/numbers/integers.js";
import { enforce, LIMITS } from "../../../core/limits.js";
import type { Point } from "../../../core/polygons/point.js";

function reducedSum(a: Rational, b: Rational): Rational {
  const { numerator, denominator } = a.plus(b);
  enforce(LIMITS.numberLength, bitLength(denominator) / Math.log2(10));
  return Rational.of(numerator, denominator);
}

/** A relative move. Reduced at once, or the numbers would grow with every step. */
export function moved(from: Point, by: Point): Point {
  return { x: reducedSum(from.x, by.x), y: reducedSum(from.y, by.y) };
}
