import { Field, Int, ObjectType } from "type-graphql";
import type { Triangle } from "../../core/triangulations/chords.js";
import type { Leaf, ParsingTree, Region, Segment } from "../../core/triangulations/parsingTree.js";
import { parsingTreeSvg } from "../../formats/svg/parsingTree.js";
import { parsingTreeTikz } from "../../formats/tikz/parsingTree.js";
import * as price from "../cost/prices.js";
import type { Price, Scope } from "../cost/rule.js";
import { optional, required } from "../describe.js";

const figurePrice = ({ n }: Scope): Price => ({
  work: price.rank(n) + n * (700 + n) * price.CHARACTER,
});

@ObjectType(
  "Region",
  required("A triangle of a triangulation, with the coproduct step that selects it."),
)
export class RegionType {
  constructor(
    private readonly tree: ParsingTree,
    private readonly region: Region,
  ) {}

  @Field(
    () => String,
    required("The path from the root, in L and R. Empty for the root.", price.letters),
  )
  get word(): string {
    return this.region.word;
  }

  @Field(() => [Int], required("The side that the step takes as input: w1, then w2.", price.pair))
  get base(): Segment {
    return this.region.base;
  }

  @Field(() => Int, required("The vertex opposite the base."))
  get apex(): number {
    return this.region.apex;
  }

  @Field(() => [Int], required("All three, ascending.", () => ({ yields: 3 })))
  get vertices(): Triangle {
    return this.region.vertices;
  }

  @Field(
    () => String,
    required(
      "Its row of the triangle/chord table. For each chord [j, k]: 0 if it lies within j..k, else 1.",
      price.letters,
    ),
  )
  get code(): string {
    return this.tree.code(this.region);
  }

  @Field(
    () => RegionType,
    optional("The region across the side from the apex to w1. Null if that is a polygon edge."),
  )
  get left(): RegionType | null {
    return this.region.left && new RegionType(this.tree, this.region.left);
  }

  @Field(
    () => RegionType,
    optional("The region across the side from w2 to the apex. Null if that is a polygon edge."),
  )
  get right(): RegionType | null {
    return this.region.right && new RegionType(this.tree, this.region.right);
  }
}

@ObjectType("Leaf", required("A polygon edge at which a branch of the parsing tree ends."))
class LeafType implements Leaf {
  @Field(() => String, required("The path from the root, in L and R.", price.letters))
  word!: string;

  @Field(() => [Int], required("[i, i + 1], or [n, 1].", price.pair))
  edge!: Segment;
}

@ObjectType(
  "ParsingTree",
  required("A triangulation as a binary tree of coproduct steps, rooted at one edge."),
)
export class ParsingTreeType {
  constructor(private readonly tree: ParsingTree) {}

  @Field(() => [Int], required("The edge it starts from.", price.pair))
  get base(): Segment {
    return this.tree.root.base;
  }

  @Field(
    () => Int,
    required("The number of regions on the longest path down from the root.", price.onePass),
  )
  get height(): number {
    return this.tree.height;
  }

  @Field(() => RegionType, required("The region on the base."))
  get root(): RegionType {
    return new RegionType(this.tree, this.tree.root);
  }

  @Field(
    () => [RegionType],
    required("All n - 2 in pre-order, left before right.", ({ n }) => ({ yields: n - 2 })),
  )
  get regions(): RegionType[] {
    return this.tree.regions.map((region) => new RegionType(this.tree, region));
  }

  @Field(
    () => [LeafType],
    required("The n - 1 edges other than the base, from left to right.", ({ n }) => ({
      yields: n - 1,
    })),
  )
  get leaves(): readonly Leaf[] {
    return this.tree.leaves;
  }

  @Field(
    () => String,
    required("A self-contained picture. Also served as /svg/T6.2/tree.svg.", figurePrice),
  )
  get svg(): string {
    return parsingTreeSvg(this.tree);
  }

  @Field(
    () => String,
    required(
      "The same as a tikzpicture, which needs only the package tikz. Also served as /tikz/T6.2/tree.tex.",
      figurePrice,
    ),
  )
  get tikz(): string {
    return parsingTreeTikz(this.tree);
  }
}
