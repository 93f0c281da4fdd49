import { spanOf } from "../../core/kernels/axis.js";
import { Rational } from "../../core/numbers/rational.js";
import { place, toleranceFor } from "../../core/polygons/placement.js";
import { type Point, type PointLike, toPoints } from "../../core/polygons/point.js";
import { checkPolygon, type Polygon } from "../../core/polygons/polygon.js";
import { checkTriangulation, type Triangulation } from "../../core/triangulations/triangulation.js";
import { triangulationId } from "../ids.js";
import { type Layout, MARGIN, type Xy } from "./page.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

export interface Mark {
  readonly at: Xy;
  readonly isOutside: boolean;
  /** Only where the points are few. */
  readonly letter?: string;
}

export interface Plan extends Layout {
  readonly title: string;
  readonly size: Xy;
  readonly triangulation?: Triangulation;
  readonly marks: readonly Mark[];
  /** The user's point at the top left of what is drawn, and the pixels in one of the user's units. */
  readonly origin: Point;
  readonly scale: Rational;
}

/** A user's polygon and points, to scale and with y upwards. Their longer side is 9n pixels, within bounds. */
export function planOf(
  polygon: Polygon,
  chosen: Triangulation | null | undefined,
  marked: readonly PointLike[],
  longestSide = Infinity,
): Plan {
  const { n, vertices, clockwise } = checkPolygon(polygon);
  const triangulation = chosen == null ? undefined : checkTriangulation(chosen, n);
  const points = toPoints(marked);
  const everything = [...vertices, ...points];
  const [left, right] = spanOf(everything.map(({ x }) => x));
  const [bottom, top] = spanOf(everything.map(({ y }) => y));
  const [, longerSide] = spanOf([right.minus(left), top.minus(bottom)]);
  const scale = Rational.from(Math.min(Math.max(300, 9 * n), longestSide)).over(longerSide);
  const toPage = ({ x, y }: Point): Xy => [
    MARGIN + x.minus(left).times(scale).toNumber(),
    MARGIN + top.minus(y).times(scale).toNumber(),
  ];
  const tolerance = toleranceFor(polygon);
  const [width, height] = toPage({ x: right, y: bottom });
  return {
    title: `A convex ${n}-gon${triangulation ? `, triangulated as ${triangulationId(triangulation)}` : ""}`,
    size: [width + MARGIN, height + MARGIN],
    corners: vertices.map(toPage),
    clockwise,
    triangulation,
    marks: points.map((point, index) => ({
      at: toPage(point),
      isOutside: place(polygon, point, tolerance).location === "OUTSIDE",
      letter: points.length > LETTERS.length ? undefined : LETTERS[index],
    })),
    origin: { x: left, y: top },
    scale,
  };
}
