import type { ParsingTree } from "../../core/triangulations/parsingTree.js";
import type { Xy } from "../figures/page.js";
import { layOutTree, shortWord, type TreeNode, treeTitle } from "../figures/tree.js";
import { document, element, label, paint, polyline, title } from "./markup.js";

const ROW = 60;
const BOX_HEIGHT = 38;
const TOP = 22;

const wedge = (vertices: readonly number[]): string => vertices.join("∧");

/** The base edge on top, a box per region, and the other edges as leaves. */
export function parsingTreeSvg(tree: ParsingTree): string {
  const nodes = layOutTree(tree);
  const boxWidth = 40 + 23 * `${tree.triangulation.n}`.length;
  const columnWidth = boxWidth / 2 + 7;
  /** The middle of a node's top, or a point so far below it. */
  const at = ({ column, row }: TreeNode, below = 0): Xy => [
    (column + 0.75) * columnWidth,
    TOP + ROW * row - 8 - BOX_HEIGHT / 2 + below,
  ];

  const draw = (node: TreeNode): string => {
    const { region, vertices } = node;
    if (!region) return label(at(node, 11), wedge(vertices), paint("faint"));
    const [x, y] = at(node);
    return element(
      "g",
      { "data-word": region.word },
      title(`Region ${region.word || "at the root"}: vertices ${vertices.join(", ")}`),
      element("rect", {
        x: x - boxWidth / 2,
        y,
        width: boxWidth,
        height: BOX_HEIGHT,
        rx: 7,
        ...paint("region", "chord"),
      }),
      label(at(node, 11), shortWord(region.word, "…") || "∅", {
        ...paint("chord"),
        "font-size": 11,
        "font-weight": 600,
      }),
      label(at(node, 27), wedge(vertices), paint("ink")),
    );
  };

  const [x, y] = at(nodes[nodes.length - 1]);
  const branches = nodes
    .filter(({ region }) => region)
    .map((node) => polyline([at(node.children[0]), at(node, BOX_HEIGHT), at(node.children[1])]));
  const stem = polyline([
    [x, TOP + 4],
    [x, y],
  ]);
  return document({
    size: [(tree.leaves.length + 0.5) * columnWidth, TOP + ROW * (tree.height + 1) + 2],
    title: treeTitle(tree),
    description: `${tree.regions.length} regions, of height ${tree.height}. In pre-order: ${tree.regions.map(({ vertices }) => vertices.join(" ")).join(", ")}.`,
    body: [
      element("path", {
        d: branches.join("") + stem,
        ...paint(null, "faint"),
        "stroke-width": 1.2,
      }),
      ...nodes.map(draw),
      label([x, TOP - 6], wedge(tree.root.base), paint("faint")),
    ],
  });
}
