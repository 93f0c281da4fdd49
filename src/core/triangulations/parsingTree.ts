import { describe, expected, isList } from "../arguments.js";
import { badInput } from "../errors.js";
import { isVertex, type Triangle } from "./chords.js";
import { type Splits, splitsOfDegrees, vertexAt } from "./splits.js";
import { checkTriangulation, type Triangulation } from "./triangulation.js";

/** Two vertices in an order that matters. */
export type Segment = readonly [from: number, to: number];

/** A triangle, and the coproduct step that selects it. */
export interface Region {
  /** The path from the root, over L and R. */
  readonly word: string;
  readonly base: Segment;
  readonly apex: number;
  readonly vertices: Triangle;
  /** Null where that side is a polygon edge. */
  readonly left: Region | null;
  readonly right: Region | null;
}

export interface Leaf {
  readonly word: string;
  readonly edge: Segment;
}

/** The coproduct parsing tree, rooted at the edge from vertex `base` to the next. */
export class ParsingTree {
  readonly root: Region;
  /** Pre-order, left before right. */
  readonly regions: readonly Region[];
  /** The other polygon edges, left to right. */
  readonly leaves: readonly Leaf[];

  constructor(
    readonly triangulation: Triangulation,
    base = 1,
  ) {
    const { n, degrees } = checkTriangulation(triangulation);
    if (!isVertex(n, base)) {
      throw badInput(`The base is a vertex from 1 to ${n}, not ${describe(base)}.`);
    }
    const splits = base === 1 ? triangulation.splits : (splitsOfDegrees(degrees, base) as Splits);
    const regions: Region[] = [];
    const leaves: Leaf[] = [];
    let started = 0;

    const parse = (index: number, low: number, high: number, word: string): Region | null => {
      const [w1, w2] = [vertexAt(high, n, base), vertexAt(low, n, base)];
      if (high - low === 1) {
        leaves.push({ word, edge: [w2, w1] });
        return null;
      }
      const place = started++;
      const middle = low + splits[index] + 1;
      const apex = vertexAt(middle, n, base);
      const [a, b, c] = [w1, w2, apex].sort((x, y) => x - y);
      const left = parse(index + 1 + splits[index], middle, high, `${word}L`);
      const right = parse(index + 1, low, middle, `${word}R`);
      return (regions[place] = { word, base: [w1, w2], apex, vertices: [a, b, c], left, right });
    };

    this.root = parse(0, 0, n - 1, "") as Region;
    this.regions = regions;
    this.leaves = leaves;
  }

  /** The number of regions on the longest path from the root. */
  get height(): number {
    return Math.max(...this.leaves.map((leaf) => leaf.word.length));
  }

  /** The region's row of the triangle/chord table: per chord [j, k], 0 if it lies within j..k. */
  code(region: Region): string {
    if (!isList(region?.vertices)) throw expected("one of the tree's regions", region);
    const [least, , greatest] = region.vertices;
    return this.triangulation.chords
      .map(([low, high]) => (low <= least && greatest <= high ? "0" : "1"))
      .join("");
  }
}
