import { Arg, Field, Float, Int, ObjectType } from "type-graphql";
import type { Coordinates, NormalForm } from "../../core/coordinates/coordinates.js";
import type { Rational } from "../../core/numbers/rational.js";
import type { Location } from "../../core/polygons/placement.js";
import type { ParsingTree, Segment } from "../../core/triangulations/parsingTree.js";
import { bitsOf, bitsOfSum } from "../cost/bits.js";
import * as price from "../cost/prices.js";
import { describedEnum, optional, required } from "../describe.js";
import { PointType } from "../polygon/point.js";
import { RationalScalar } from "../scalars.js";
import { RegionType } from "../triangulation/parsingTree.js";
import { exactly, placing, summing, weighing } from "./weighingPrice.js";

const LocationEnum = describedEnum<Location>("Location", "Where a point lies in a polygon.", {
  INTERIOR: "Strictly inside, on a chord or not.",
  EDGE: "On an edge, between its ends.",
  VERTEX: "At a vertex.",
  OUTSIDE: "Outside by more than the tolerance.",
});

@ObjectType(
  "NormalForm",
  required("The word x0 x1 ... xr q1 ... qr of the free barycentric algebra."),
)
class NormalFormType implements NormalForm {
  @Field(
    () => [Int],
    required("x0 to xr: the vertices whose weight is not 0, ascending.", ({ count }) => ({
      yields: count,
    })),
  )
  vertices!: readonly number[];

  @Field(
    () => [RationalScalar],
    required(
      "q1 to qr. For weights p0 to pr, qk is pk / (p0 + ... + pk).",
      ({ count, numberBits }) => ({
        work: count * price.fraction(numberBits),
        yields: count,
      }),
    ),
  )
  operators!: readonly Rational[];
}

@ObjectType(
  "Coordinates",
  required("One point in one system. Outside the polygon, all that depends on weights is null."),
)
export class CoordinatesType {
  constructor(
    private readonly value: Coordinates,
    private readonly tree: ParsingTree | null,
  ) {}

  @Field(
    () => PointType,
    required("The point that was weighed: the one given, unless it was snapped."),
  )
  get point(): PointType {
    return new PointType(this.value.point);
  }

  @Field(() => LocationEnum, required("Where that point lies."))
  get location(): Location {
    return this.value.location;
  }

  @Field(() => Boolean, required("Whether it lay just outside, and was moved to the boundary."))
  get snapped(): boolean {
    return this.value.snapped;
  }

  @Field(
    () => [Int],
    optional("An edge that the point lies beyond. Null unless it is OUTSIDE.", () => ({
      yields: 2,
    })),
  )
  get violatedEdge(): Segment | null {
    return this.value.violatedEdge;
  }

  @Field(
    () => [RationalScalar],
    optional("The weight of vertex 1, 2, ..., n. Null for an irrational system.", (scope) => {
      const cost = exactly(scope);
      return {
        work: weighing(cost) + cost.support * price.fraction(cost.weightBits),
        yields: scope.n,
      };
    }),
  )
  get exact(): readonly Rational[] | null {
    return this.value.exact;
  }

  @Field(
    () => [Float],
    optional("The same weights as doubles, for every system.", (scope) => {
      const cost = exactly(scope);
      return { work: weighing(cost) + cost.support * 20 * price.CHARACTER, yields: scope.n };
    }),
  )
  get weights(): number[] | null {
    return this.value.weights;
  }

  @Field(
    () => [RegionType],
    optional(
      "All regions that hold the point, in pre-order. Null unless the system is chordal.",
      // At a vertex, a point can be in every region.
      (scope) => ({ work: placing(scope), yields: scope.system.chordal ? scope.n - 2 : 0 }),
    ),
  )
  get regions(): RegionType[] | null {
    const { tree, value } = this;
    return tree && (value.regions?.map((region) => new RegionType(tree, region)) ?? null);
  }

  @Field(
    () => NormalFormType,
    optional(
      "The exact weights as nested binary means. Null for an irrational system.",
      (scope) => {
        const cost = exactly(scope);
        return {
          work: weighing(cost) + summing(cost),
          scope: { count: cost.support, numberBits: cost.commonBits },
        };
      },
    ),
  )
  get normalForm(): NormalForm | null {
    return this.value.normalForm;
  }

  @Field(
    () => RationalScalar,
    optional(
      "The exact weighted sum of values at the vertices. Null for an irrational system.",
      (scope, { values }: { values: Rational[] }) => {
        const cost = exactly(scope);
        const valueBits = Math.min(bitsOfSum(values) * scope.n, cost.support * bitsOf(values));
        return {
          work:
            weighing(cost) + summing(cost) + scope.n + price.fraction(cost.commonBits + valueBits),
        };
      },
    ),
  )
  interpolate(
    @Arg("values", () => [RationalScalar], required("One per vertex.")) values: Rational[],
  ): Rational | null {
    return this.value.interpolate(values);
  }
}
