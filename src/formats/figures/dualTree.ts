import { ParsingTree, type Region } from "../../core/triangulations/parsingTree.js";
import type { Triangulation } from "../../core/triangulations/triangulation.js";
import type { Disc } from "./disc.js";
import type { Xy } from "./page.js";

/** It crosses a straight chord at its midpoint, which keeps it within even the thinnest region. */
export function dualTreeOn(
  disc: Disc,
  triangulation: Triangulation,
): { branches: Xy[][]; nodes: Xy[] } {
  const { root, regions } = new ParsingTree(triangulation);
  const join = (parent: Region, child: Region): Xy[][] =>
    disc.isBowed
      ? [disc.branch(parent.vertices, child.vertices)]
      : [disc.branch(parent.vertices, child.base), disc.branch(child.base, child.vertices)];
  const below = (region: Region): Xy[][] =>
    [region.left, region.right].flatMap((child) => (child ? join(region, child) : []));
  return {
    branches: [disc.branch(root.base, root.vertices), ...regions.flatMap(below)],
    nodes: regions.map(({ vertices }) => disc.middleOf(vertices)),
  };
}
