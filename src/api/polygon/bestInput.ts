import { Field, InputType } from "type-graphql";
import type { PolygonSize } from "../../catalogue/savedPolygons.js";
import { LIMITS } from "../../core/limits.js";
import type { Rational } from "../../core/numbers/rational.js";
import { bestTriangulation } from "../../core/polygons/best.js";
import type { Polygon } from "../../core/polygons/polygon.js";
import type { Triangulation } from "../../core/triangulations/triangulation.js";
import { bitsOf, bitsOfSum } from "../cost/bits.js";
import * as price from "../cost/prices.js";
import { describedEnum, optional, required } from "../describe.js";
import { RationalScalar } from "../scalars.js";

const GOALS = { DELAUNAY: "delaunay", SHORTEST: "shortest" } as const;

const GoalEnum = describedEnum<keyof typeof GOALS>(
  "TriangulationGoal",
  "What a triangulation of a given polygon can be best at.",
  {
    DELAUNAY: "The greatest least angle: no vertex inside any region's circumcircle.",
    SHORTEST: "The least total length of chords.",
  },
);

@InputType(
  required("What to be best at, in exactly one form. Of those that tie, the one of least rank."),
)
export class BestTriangulationInput {
  @Field(() => GoalEnum, optional("A goal that the polygon alone decides."))
  goal?: keyof typeof GOALS;

  @Field(
    () => [RationalScalar],
    optional(
      "One per vertex. The regular triangulation: no coordinate system interpolates these values lower, anywhere.",
    ),
  )
  heights?: Rational[];
}

export function bestOf(
  polygon: Polygon,
  { goal, heights = [] }: BestTriangulationInput,
): Triangulation {
  return bestTriangulation(polygon, goal ? GOALS[goal] : heights);
}

export function bestCost(
  { n, bits }: PolygonSize,
  { goal, heights = [] }: BestTriangulationInput,
): number {
  if (goal === "SHORTEST") return n ** 3 / 2_000 + n * n * (0.2 + bits / 2_000);
  const heightBits = Math.min(bitsOfSum(heights), LIMITS.denominatorBits.most + bitsOf(heights));
  return (
    n *
    (20 +
      60 * price.multiplication(2 * bits + heightBits) +
      (heights.length > 0 ? price.gcd(bitsOf(heights)) : 0))
  );
}
