import { Field, Float, InputType, ObjectType } from "type-graphql";
import type { Rational } from "../../core/numbers/rational.js";
import type { Point } from "../../core/polygons/point.js";
import * as price from "../cost/prices.js";
import { required } from "../describe.js";
import { RationalScalar } from "../scalars.js";

@InputType(required("A point of the plane."))
export class PointInput implements Point {
  @Field(() => RationalScalar, required("To the right."))
  x!: Rational;

  @Field(() => RationalScalar, required("Upwards."))
  y!: Rational;
}

@ObjectType("Point", required("A point of the plane, exactly."))
export class PointType {
  constructor(private readonly point: Point) {}

  @Field(
    () => RationalScalar,
    required("To the right.", ({ numberBits }) => ({ work: price.fraction(numberBits) })),
  )
  get x(): Rational {
    return this.point.x;
  }

  @Field(
    () => RationalScalar,
    required("Upwards.", ({ numberBits }) => ({ work: price.fraction(numberBits) })),
  )
  get y(): Rational {
    return this.point.y;
  }

  @Field(
    () => [Float],
    required("Both, rounded to the nearest finite doubles.", ({ numberBits }) => ({
      work: 4 + numberBits / 50,
      yields: 2,
    })),
  )
  get xy(): number[] {
    return [this.x.toNumber(), this.y.toNumber()];
  }
}
