import { badInput } from "../errors.js";
import { Rational, type RationalLike } from "../numbers/rational.js";
import type { Segment } from "../triangulations/parsingTree.js";
import type { Probe } from "./lattice.js";
import { difference, type Point } from "./point.js";
import type { Polygon } from "./polygon.js";

export type Location = "INTERIOR" | "EDGE" | "VERTEX" | "OUTSIDE";

/** Where a point lies in a polygon. */
export interface Placement {
  /** The given point, or where it was snapped to. */
  readonly point: Point;
  readonly probe: Probe;
  readonly location: Location;
  readonly snapped: boolean;
  /** An edge that holds a boundary point, or that has an outside point on its outer side. */
  readonly edge: Segment | null;
}

/** By default, 1e-14 times the largest absolute vertex coordinate. */
export function toleranceFor(polygon: Polygon, given?: RationalLike | null): Rational {
  const { lattice } = polygon;
  if (given == null) return Rational.of(lattice.extent, lattice.scale * 10n ** 14n);
  const tolerance = Rational.from(given);
  if (tolerance.sign < 0) {
    throw badInput(
      `The tolerance is a distance, so it cannot be ${tolerance.toNumber()}. Give 0 or more.`,
    );
  }
  return tolerance;
}

export function place(polygon: Polygon, point: Point, tolerance: Rational): Placement {
  const probe = polygon.lattice.probe(point);
  const violated: Segment[] = [];
  const touched: Segment[] = [];
  probe.edgeAreals().forEach((areal, i) => {
    if (areal <= 0n) (areal < 0n ? violated : touched).push([i + 1, ((i + 1) % polygon.n) + 1]);
  });
  if (violated.length === 0) {
    const location = (["INTERIOR", "EDGE", "VERTEX"] as const)[touched.length];
    return { point, probe, location, snapped: false, edge: touched.at(0) ?? null };
  }

  // The nearest boundary point is on an edge that faces the point.
  let nearest: Point | undefined;
  let leastSquare = tolerance.times(tolerance);
  for (const edge of violated) {
    const foot = pointAlong(polygon, edge, positionAlong(polygon, edge, point));
    const gap = difference(point, foot);
    const square = dot(gap, gap);
    if (square.compare(leastSquare) <= 0) [nearest, leastSquare] = [foot, square];
  }
  if (nearest) return { ...place(polygon, nearest, tolerance), snapped: true };
  return { point, probe, location: "OUTSIDE", snapped: false, edge: violated[0] };
}

/** Where the edge is nearest to the point: from 0 at its first vertex to 1 at its second. */
export function positionAlong({ vertices }: Polygon, [from, to]: Segment, point: Point): Rational {
  const direction = difference(vertices[to - 1], vertices[from - 1]);
  const position = dot(difference(point, vertices[from - 1]), direction).over(
    dot(direction, direction),
  );
  if (position.sign < 0) return Rational.ZERO;
  return position.compare(Rational.ONE) > 0 ? Rational.ONE : position;
}

function pointAlong({ vertices }: Polygon, [from, to]: Segment, position: Rational): Point {
  const start = vertices[from - 1];
  const { x, y } = difference(vertices[to - 1], start);
  return { x: start.x.plus(x.times(position)), y: start.y.plus(y.times(position)) };
}

function dot(a: Point, b: Point): Rational {
  return a.x.times(b.x).plus(a.y.times(b.y));
}
