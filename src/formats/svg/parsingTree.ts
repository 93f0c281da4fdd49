import { expected } from "../../core/arguments.js";
import { ParsingTree, type Region, type Segment } from "../../core/triangulations/parsingTree.js";
import { triangulationId } from "../ids.js";
import { document, element, label, paint, polyline, title, type Xy } from "./markup.js";

const ROW = 60;
const BOX_HEIGHT = 38;
const TOP = 22;
const LONGEST_WORD = 7;

const wedge = (vertices: readonly number[]): string => vertices.join("∧");

/** A long word shows its end; the tooltip has it all. */
function shortened(word: string): string {
  return word.length > LONGEST_WORD ? `…${word.slice(1 - LONGEST_WORD)}` : word || "∅";
}

/** The base edge on top, a box per region, and the other edges as leaves. */
export function parsingTreeSvg(tree: ParsingTree): string {
  if (!(tree instanceof ParsingTree)) throw expected("a ParsingTree", tree);
  const { triangulation, root, leaves } = tree;
  const boxWidth = 40 + 23 * `${triangulation.n}`.length;
  // Leaves take a column each, and a box is centred over its branches: two boxes are two columns apart.
  const column = boxWidth / 2 + 7;
  const branches: string[] = [];
  const nodes: string[] = [];

  let leavesDrawn = 0;

  const edgeAt = (at: Xy, edge: Segment): number =>
    nodes.push(label(at, wedge(edge), paint("faint")));

  /** Returns where a branch should end. */
  const draw = (region: Region | null, depth: number): Xy => {
    const y = TOP + ROW * depth - 8;
    if (!region) {
      const x = (leavesDrawn + 0.75) * column;
      edgeAt([x, y - 8], leaves[leavesDrawn++].edge);
      return [x, y - BOX_HEIGHT / 2];
    }
    const left = draw(region.left, depth + 1);
    const right = draw(region.right, depth + 1);
    const x = (left[0] + right[0]) / 2;
    const top = y - BOX_HEIGHT / 2;
    branches.push(polyline([left, [x, top + BOX_HEIGHT], right]));
    nodes.push(
      element(
        "g",
        { "data-word": region.word },
        title(`Region ${region.word || "at the root"}: vertices ${region.vertices.join(", ")}`),
        element("rect", {
          x: x - boxWidth / 2,
          y: top,
          width: boxWidth,
          height: BOX_HEIGHT,
          rx: 7,
          ...paint("region", "chord"),
        }),
        label([x, y - 8], shortened(region.word), {
          ...paint("chord"),
          "font-size": 11,
          "font-weight": 600,
        }),
        label([x, y + 8], wedge(region.vertices), paint("ink")),
      ),
    );
    return [x, top];
  };

  const [x, y] = draw(root, 1);
  edgeAt([x, TOP - 6], root.base);
  branches.push(
    polyline([
      [x, TOP + 4],
      [x, y],
    ]),
  );
  return document({
    size: [(leaves.length + 0.5) * column, TOP + ROW * (tree.height + 1) + 2],
    title: `Parsing tree of ${triangulationId(triangulation)} from the base ${root.base.join(" to ")}`,
    description: `${tree.regions.length} regions, of height ${tree.height}. In pre-order: ${tree.regions.map(({ vertices }) => vertices.join(" ")).join(", ")}.`,
    body: [
      element("path", { d: branches.join(""), ...paint(null, "faint"), "stroke-width": 1.2 }),
      ...nodes,
    ],
  });
}
