import type { PointLike } from "../../core/polygons/point.js";
import type { Polygon } from "../../core/polygons/polygon.js";
import type { Triangulation } from "../../core/triangulations/triangulation.js";
import { type Mark, planOf } from "../figures/plan.js";
import { document, dot, label, paint } from "./markup.js";
import { describeChords, outline } from "./outline.js";

function drawMark({ at: [x, y], isOutside, letter }: Mark): string {
  const colours = { ...paint(isOutside ? "paper" : "accent", "accent"), "stroke-width": 1.5 };
  if (!letter) return dot([x, y], 1.8, colours);
  return (
    dot([x, y], 3.5, colours) +
    label([x + 10, y - 10], letter, { ...paint("accent"), "font-style": "italic" })
  );
}

/** A user's polygon, to scale and with y upwards. A few points are lettered; those outside are hollow. */
export function polygonSvg(
  polygon: Polygon,
  chosen?: Triangulation | null,
  marked: readonly PointLike[] = [],
): string {
  const plan = planOf(polygon, chosen, marked);
  const { size, title, triangulation, marks } = plan;
  return document({
    size,
    title,
    description: `${triangulation ? `${describeChords(triangulation)} ` : ""}Points marked: ${marks.length}.`,
    body: [...outline(plan, triangulation), marks.map(drawMark).join("")],
  });
}
