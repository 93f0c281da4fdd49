import { Field, InputType, Int } from "type-graphql";
import { Polygon } from "../../core/polygons/polygon.js";
import { readPolygonText } from "../../formats/polygonText/index.js";
import type { Stores } from "../context.js";
import { optional, required } from "../describe.js";
import { PointInput } from "./point.js";

@InputType(required("A strictly convex polygon, in exactly one form."))
export class PolygonInput {
  @Field(
    () => [PointInput],
    optional(
      "In order round the boundary, either way. A repeat of the previous vertex, or of the first at the end, is dropped.",
    ),
  )
  vertices?: PointInput[];

  @Field(
    () => String,
    optional(
      "The vertices as WKT, GeoJSON, JSON pairs, typed pairs like (0, 0), (5/2, 0), or a table from a spreadsheet.",
    ),
  )
  text?: string;

  @Field(
    () => [PointInput],
    optional(
      "Any points. Takes their convex hull, counter-clockwise from its earliest corner in the list.",
    ),
  )
  hullOf?: PointInput[];

  @Field(
    () => Int,
    optional(
      "The regular n-gon on the unit circle, counter-clockwise from (1, 0), rounded to doubles.",
    ),
  )
  regular?: number;

  @Field(() => String, optional("The name given to polygonSave."))
  saved?: string;
}

/** Any form but `saved`. */
export function givenPolygon({ vertices, text, hullOf, regular }: PolygonInput): Polygon {
  if (regular !== undefined) return Polygon.regular(regular);
  if (hullOf) return Polygon.hullOf(hullOf);
  return Polygon.fromVertices(vertices ?? readPolygonText(text ?? ""));
}

export async function polygonFrom(
  input: PolygonInput,
  { savedPolygons }: Stores,
): Promise<Polygon> {
  return input.saved === undefined ? givenPolygon(input) : savedPolygons.load(input.saved);
}
