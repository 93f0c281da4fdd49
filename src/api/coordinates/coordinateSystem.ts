import { Arg, Field, Float, Int, ObjectType } from "type-graphql";
import type { CoordinateSystem } from "../../core/coordinates/coordinateSystem.js";
import type { Rational } from "../../core/numbers/rational.js";
import { optional, required } from "../describe.js";
import { PointInput } from "../polygon/point.js";
import { FloatArrayScalar, RationalScalar } from "../scalars.js";
import { CoordinateBatchType } from "./batch.js";
import { CoordinatesType } from "./coordinates.js";

const TOLERANCE = optional(
  "A point outside by no more than this distance moves to the boundary. By default 1e-14 times the largest absolute vertex coordinate; 0 is strict.",
);

@ObjectType(
  "CoordinateSystem",
  required("A way to write each point of a polygon as a convex combination of its vertices."),
)
export class CoordinateSystemType {
  constructor(private readonly system: CoordinateSystem) {}

  @Field(
    () => [CoordinatesType],
    required("In exact arithmetic: one result per point, in the order given."),
  )
  at(
    @Arg("points", () => [PointInput], required("Up to 10,000.")) points: PointInput[],
    @Arg("tolerance", () => Float, TOLERANCE) tolerance?: number | null,
  ): CoordinatesType[] {
    return points.map(
      (point) => new CoordinatesType(this.system.at(point, { tolerance }), this.system.parsingTree),
    );
  }

  @Field(
    () => CoordinateBatchType,
    required("In doubles, for many points. Weights are within 1e-9 of those of `at`."),
  )
  batch(
    @Arg("xy", () => FloatArrayScalar, required("x1, y1, x2, y2, ... for up to 1,000,000 points."))
    xy: Float64Array,
    @Arg("tolerance", () => Float, TOLERANCE) tolerance?: number | null,
  ): CoordinateBatchType {
    return new CoordinateBatchType(this.system.batch(xy, { tolerance }));
  }

  @Field(
    () => CoordinateBatchType,
    required(
      "A batch of the cells' centres of a grid on the bounding box, in rows from the least y. Up to 1,000,000 cells.",
    ),
  )
  grid(
    @Arg("columns", () => Int, required("Cells along x.")) columns: number,
    @Arg("rows", () => Int, required("Cells along y.")) rows: number,
  ): CoordinateBatchType {
    return new CoordinateBatchType(this.system.grid(columns, rows));
  }

  @Field(
    () => [RationalScalar],
    optional(
      "Its point of the secondary polytope: for each vertex, 3 times the integral of that coordinate. Null unless it combines chordal systems only.",
    ),
  )
  get gkzVector(): Rational[] | null {
    return this.system.gkzVector;
  }
}
