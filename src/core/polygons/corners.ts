import { enforce, LIMITS } from "../limits.js";
import { Rational } from "../numbers/rational.js";
import { comparePoints, nearestOnSegment, type Point, squaredDistance } from "./point.js";

const SQUARED_ROUNDING = Rational.of(1n, 10n ** 24n);

/** 1e-14 times the largest absolute coordinate: some fifty roundings of a double. */
export function defaultTolerance(points: readonly Point[]): Rational {
  return points
    .flatMap(({ x, y }) => [x.abs(), y.abs()])
    .reduce((a, b) => (b.compare(a) > 0 ? b : a), Rational.ZERO)
    .over(10n ** 14n);
}

/** The indices left without repeats of the previous vertex, or of the first at the end. */
export function distinctIndices(ring: readonly Point[]): number[] {
  const differ = (a: number, b: number): boolean => comparePoints(ring[a], ring[b]) !== 0;
  const kept = [...ring.keys()].filter((index) => index === 0 || differ(index, index - 1));
  if (kept.length > 1 && !differ(0, kept[kept.length - 1])) kept.pop();
  if (kept.length < 4) return kept;

  // A ring made from sines and cosines closes only to within rounding.
  const edge = (at: number): Rational =>
    squaredDistance(ring[kept[at]], ring[kept[(at + 1) % kept.length]]);
  const bound = edge(kept.length - 1).over(SQUARED_ROUNDING);
  const open = kept.slice(0, -1);
  return open.every((_, at) => edge(at).compare(bound) > 0) ? open : kept;
}

/** The indices of a ring's corners: each other vertex is within the default tolerance of their edge. */
export function cornerIndices(ring: readonly Point[]): number[] {
  const tolerance = defaultTolerance(ring);
  const bound = tolerance.times(tolerance);
  const offEdge = (from: number, index: number, to: number): Rational =>
    squaredDistance(ring[index], nearestOnSegment(ring[from], ring[to], ring[index]));
  const kept: number[] = [];
  const lastIsFlat = (next: number): boolean =>
    offEdge(kept[kept.length - 2], kept[kept.length - 1], next).compare(bound) <= 0;

  for (const index of distinctIndices(ring)) {
    const last = kept.at(-1);
    if (last !== undefined && squaredDistance(ring[last], ring[index]).compare(bound) <= 0) {
      continue;
    }
    while (kept.length > 1 && lastIsFlat(index)) kept.pop();
    kept.push(index);
  }
  while (kept.length > 2) {
    if (lastIsFlat(kept[0])) kept.pop();
    else if (offEdge(kept[kept.length - 1], kept[0], kept[1]).compare(bound) <= 0) kept.shift();
    else break;
  }

  // Steps that are each within the tolerance can add up along a gentle curve: take those back.
  for (let at = 0; at < kept.length;) {
    enforce(LIMITS.vertices, kept.length);
    const [from, to] = [kept[at], kept[(at + 1) % kept.length]];
    let [farthest, greatest] = [-1, bound];
    for (let index = (from + 1) % ring.length; index !== to; index = (index + 1) % ring.length) {
      const distance = offEdge(from, index, to);
      if (distance.compare(greatest) > 0) [farthest, greatest] = [index, distance];
    }
    if (farthest < 0) at++;
    else kept.splice(at + 1, 0, farthest);
  }
  return kept.sort((a, b) => a - b);
}
