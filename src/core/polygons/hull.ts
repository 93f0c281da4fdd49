import { comparePoints, type Point, twiceSignedArea } from "./point.js";

/** Indices of the hull's corners, counter-clockwise from the earliest. Andrew's monotone chain. */
export function hullIndices(points: readonly Point[]): number[] {
  const sorted = points
    .map((_, index) => index)
    .sort((a, b) => comparePoints(points[a], points[b]))
    .filter(
      (index, at, all) => at === 0 || comparePoints(points[index], points[all[at - 1]]) !== 0,
    );

  const chain = (order: readonly number[]): number[] => {
    const kept: number[] = [];
    const turnsLeft = (next: number): boolean =>
      twiceSignedArea(points[kept[kept.length - 2]], points[kept[kept.length - 1]], points[next])
        .sign > 0;
    for (const index of order) {
      while (kept.length > 1 && !turnsLeft(index)) kept.pop();
      kept.push(index);
    }
    return kept.slice(0, -1);
  };

  const ring = [...chain(sorted), ...chain(sorted.toReversed())];
  const start = ring.reduce((earliest, index, at) => (index < ring[earliest] ? at : earliest), 0);
  return [...ring.slice(start), ...ring.slice(0, start)];
}
