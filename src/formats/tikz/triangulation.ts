import { checkFlag } from "../../core/arguments.js";
import { checkTriangulation, type Triangulation } from "../../core/triangulations/triangulation.js";
import { Disc } from "../figures/disc.js";
import { dualTreeOn } from "../figures/dualTree.js";
import type { Xy } from "../figures/page.js";
import { triangulationId } from "../ids.js";
import { CENTIMETRES, pair, picture } from "./markup.js";
import { LONGEST_SIDE, outline, outlineStyles } from "./outline.js";

export function triangulationTikz(triangulation: Triangulation, dualTree = false): string {
  const { n } = checkTriangulation(triangulation);
  checkFlag(dualTree, "dualTree");
  const disc = new Disc(n, Math.min(new Disc(n).radius, LONGEST_SIDE / 2));
  const write = ([x, y]: Xy): string =>
    pair([CENTIMETRES * (x - disc.size / 2), CENTIMETRES * (disc.size / 2 - y)]);
  const { branches = [], nodes = [] } = dualTree ? dualTreeOn(disc, triangulation) : {};
  const radius = n > 100 ? 0.3 : disc.isBowed ? 1 : 1.8;
  return picture(
    `Triangulation ${triangulationId(triangulation)}`,
    [...outlineStyles(n), ...(dualTree ? ["dual/.style={orange!75!black}"] : [])],
    [
      ...outline(disc, write, triangulation),
      ...branches.map((branch) => `\\draw[dual] ${branch.map(write).join(" -- ")};`),
      ...nodes.map((node) => `\\fill[dual] ${write(node)} circle[radius=${radius}pt];`),
    ],
  );
}
