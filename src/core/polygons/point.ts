import { Rational, type RationalLike } from "../numbers/rational.js";

export interface Point {
  readonly x: Rational;
  readonly y: Rational;
}

export type PointLike =
  | { readonly x: RationalLike; readonly y: RationalLike }
  | readonly [x: RationalLike, y: RationalLike];

export function toPoint(point: PointLike): Point {
  const [x, y] = "x" in point ? [point.x, point.y] : point;
  return { x: Rational.from(x), y: Rational.from(y) };
}

/** By x, then by y. */
export function comparePoints(a: Point, b: Point): number {
  return a.x.compare(b.x) || a.y.compare(b.y);
}

export function difference(to: Point, from: Point): Point {
  return { x: to.x.minus(from.x), y: to.y.minus(from.y) };
}

/** Positive if a, b, c run counter-clockwise. */
export function twiceSignedArea(a: Point, b: Point, c: Point): Rational {
  const [u, v] = [difference(b, a), difference(c, a)];
  return u.x.times(v.y).minus(u.y.times(v.x));
}
