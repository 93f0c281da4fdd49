import type { PolygonSize } from "../../catalogue/savedPolygons.js";
import type { Point } from "../../core/polygons/point.js";
import { bitsOf } from "../cost/bits.js";
import * as price from "../cost/prices.js";
import type { Price, Sizes } from "../cost/rule.js";
import type { PolygonInput } from "./polygonInput.js";

export const bitsOfPoints = (points: readonly Point[]): number =>
  bitsOf(points.flatMap(({ x, y }) => [x, y]));

/** Also bounds finding a ring's corners. */
export function hullCost(points: readonly Point[]): number {
  return points.length * 120 * price.multiplication(2 * bitsOfPoints(points));
}

export function latticeCost({ n, bits }: PolygonSize): number {
  return n * (10 + 30 * price.multiplication(bits));
}

export async function polygonPrice(input: PolygonInput, sizes: Sizes): Promise<Price> {
  const { size, reading } = await sizes.of(input);
  // It is read again to be refused in its place.
  if (!size) return { work: reading, yields: 0 };
  const volatile = input.saved !== undefined;
  return {
    work: reading + latticeCost(size) + (volatile ? price.STATEMENT : 0),
    scope: { ...size, numberBits: size.bits },
    volatile,
  };
}
