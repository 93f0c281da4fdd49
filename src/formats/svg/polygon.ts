import { spanOf } from "../../core/kernels/axis.js";
import { Rational } from "../../core/numbers/rational.js";
import { place, toleranceFor } from "../../core/polygons/placement.js";
import { type Point, type PointLike, toPoints } from "../../core/polygons/point.js";
import { checkPolygon, type Polygon } from "../../core/polygons/polygon.js";
import { checkTriangulation, type Triangulation } from "../../core/triangulations/triangulation.js";
import { triangulationId } from "../ids.js";
import { document, dot, label, paint, type Xy } from "./markup.js";
import { describeChords, MARGIN, outline } from "./outline.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** A user's polygon, to scale and with y upwards. A few points are lettered; those outside are hollow. */
export function polygonSvg(
  polygon: Polygon,
  chosen?: Triangulation | null,
  marked: readonly PointLike[] = [],
): string {
  const { n, vertices, clockwise } = checkPolygon(polygon);
  const triangulation = chosen == null ? undefined : checkTriangulation(chosen, n);
  const points = toPoints(marked);
  const everything = [...vertices, ...points];
  const [left, right] = spanOf(everything.map(({ x }) => x));
  const [bottom, top] = spanOf(everything.map(({ y }) => y));
  const [, longerSide] = spanOf([right.minus(left), top.minus(bottom)]);
  const scale = Rational.from(Math.max(300, 9 * n)).over(longerSide);
  const toPage = ({ x, y }: Point): Xy => [
    MARGIN + x.minus(left).times(scale).toNumber(),
    MARGIN + top.minus(y).times(scale).toNumber(),
  ];

  const tolerance = toleranceFor(polygon);
  const marks = points.flatMap((point, index) => {
    const [x, y] = toPage(point);
    const isOutside = place(polygon, point, tolerance).location === "OUTSIDE";
    const colours = { ...paint(isOutside ? "paper" : "accent", "accent"), "stroke-width": 1.5 };
    if (points.length > LETTERS.length) return dot([x, y], 1.8, colours);
    return [
      dot([x, y], 3.5, colours),
      label([x + 10, y - 10], LETTERS[index], { ...paint("accent"), "font-style": "italic" }),
    ];
  });

  const [width, height] = toPage({ x: right, y: bottom });
  return document({
    size: [width + MARGIN, height + MARGIN],
    title: `A convex ${n}-gon${triangulation ? `, triangulated as ${triangulationId(triangulation)}` : ""}`,
    description: `${triangulation ? `${describeChords(triangulation)} ` : ""}Points marked: ${points.length}.`,
    body: [...outline({ corners: vertices.map(toPage), clockwise }, triangulation), marks.join("")],
  });
}
