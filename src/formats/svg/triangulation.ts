import { checkFlag } from "../../core/arguments.js";
import { cdsLabel } from "../../core/triangulations/cds.js";
import { checkTriangulation, type Triangulation } from "../../core/triangulations/triangulation.js";
import { Disc } from "../figures/disc.js";
import { dualTreeOn } from "../figures/dualTree.js";
import { triangulationId } from "../ids.js";
import { document, dot, element, paint, polyline } from "./markup.js";
import { describeChords, outline } from "./outline.js";

function drawDualTree(disc: Disc, triangulation: Triangulation): string[] {
  const { branches, nodes } = dualTreeOn(disc, triangulation);
  const radius = disc.isBowed ? 2.2 : 3.5;
  return [
    element("path", {
      d: branches.map(polyline).join(""),
      ...paint(null, "accent"),
      "stroke-width": radius / 2,
    }),
    element("g", paint("accent"), ...nodes.map((node) => dot(node, radius))),
  ];
}

export function triangulationSvg(triangulation: Triangulation, dualTree = false): string {
  const { n, cds } = checkTriangulation(triangulation);
  checkFlag(dualTree, "dualTree");
  const disc = new Disc(n);
  return document({
    size: [disc.size, disc.size],
    title: `Triangulation ${triangulationId(triangulation)} of the ${n}-gon${dualTree ? ", with its dual tree" : ""}`,
    description: `${describeChords(triangulation)}${n > 3 ? ` CDS: ${cdsLabel(cds)}.` : ""}`,
    body: [...outline(disc, triangulation), ...(dualTree ? drawDualTree(disc, triangulation) : [])],
  });
}
