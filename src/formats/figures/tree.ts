import { expected } from "../../core/arguments.js";
import { ParsingTree, type Region } from "../../core/triangulations/parsingTree.js";
import { triangulationId } from "../ids.js";

const LONGEST_WORD = 7;

/** A region, or a leaf, which has only its edge's vertices. The root is in row 1. */
export interface TreeNode {
  readonly column: number;
  readonly row: number;
  readonly vertices: readonly number[];
  readonly region?: Region;
  readonly children: readonly TreeNode[];
}

/** In post-order. Leaves take a column each, and a region is centred over its branches, so two are two columns apart. */
export function layOutTree(tree: ParsingTree): TreeNode[] {
  if (!(tree instanceof ParsingTree)) throw expected("a ParsingTree", tree);
  const nodes: TreeNode[] = [];
  let leaves = 0;
  const place = (region: Region | null, row: number): TreeNode => {
    if (region) {
      const children = [place(region.left, row + 1), place(region.right, row + 1)];
      const column = (children[0].column + children[1].column) / 2;
      nodes.push({ column, row, vertices: region.vertices, region, children });
    } else {
      nodes.push({ column: leaves, row, vertices: tree.leaves[leaves++].edge, children: [] });
    }
    return nodes[nodes.length - 1];
  };
  place(tree.root, 1);
  return nodes;
}

/** A long word shows its end. */
export function shortWord(word: string, ellipsis: string): string {
  return word.length > LONGEST_WORD ? ellipsis + word.slice(1 - LONGEST_WORD) : word;
}

export function treeTitle({ triangulation, root }: ParsingTree): string {
  return `Parsing tree of ${triangulationId(triangulation)} from the base ${root.base.join(" to ")}`;
}
