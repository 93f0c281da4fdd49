import { cdsLabel } from "../../core/triangulations/cds.js";
import { ParsingTree, type Region } from "../../core/triangulations/parsingTree.js";
import type { Triangulation } from "../../core/triangulations/triangulation.js";
import { triangulationId } from "../ids.js";
import { document, dot, element, paint, polyline, type Xy } from "./markup.js";
import { describeChords, MARGIN, outline } from "./outline.js";

/** It crosses each chord at its midpoint, so it stays within even the thinnest region. */
function dualTreeOf(triangulation: Triangulation, corners: readonly Xy[]): string[] {
  const mean = (vertices: readonly number[]): Xy => {
    const along = (axis: number): number =>
      vertices.reduce((sum, vertex) => sum + corners[vertex - 1][axis], 0) / vertices.length;
    return [along(0), along(1)];
  };
  const branches = (region: Region): string[] => [
    polyline([mean(region.base), mean(region.vertices)]),
    ...[region.left, region.right].flatMap((child) =>
      child ? polyline([mean(region.vertices), mean(child.base)]) : [],
    ),
  ];
  const { regions } = new ParsingTree(triangulation);
  const radius = triangulation.n > 24 ? 2 : 3.5;
  return [
    element("path", {
      d: regions.flatMap(branches).join(""),
      ...paint(null, "accent"),
      "stroke-width": radius / 2,
    }),
    element("g", paint("accent"), ...regions.map((region) => dot(mean(region.vertices), radius))),
  ];
}

/** On a regular polygon, counter-clockwise from the right. It grows with n to keep the numbers apart. */
export function triangulationSvg(triangulation: Triangulation, dualTree = false): string {
  const { n, cds } = triangulation;
  const radius = Math.max(96, (n < 100 ? 4.2 : 5.6) * n);
  const centre = radius + MARGIN;
  const corners = triangulation.degrees.map((_, index): Xy => {
    const angle = (2 * Math.PI * index) / n;
    return [centre + radius * Math.cos(angle), centre - radius * Math.sin(angle)];
  });
  return document({
    size: [2 * centre, 2 * centre],
    title: `Triangulation ${triangulationId(triangulation)} of the ${n}-gon${dualTree ? ", with its dual tree" : ""}`,
    description: `${describeChords(triangulation)}${n > 3 ? ` CDS: ${cdsLabel(cds)}.` : ""}`,
    body: [
      ...outline(corners, false, triangulation),
      ...(dualTree ? dualTreeOf(triangulation, corners) : []),
    ],
  });
}
