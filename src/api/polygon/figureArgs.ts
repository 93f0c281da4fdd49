import { ArgsType, Field } from "type-graphql";
import { enforce, LIMITS } from "../../core/limits.js";
import type { Polygon } from "../../core/polygons/polygon.js";
import type { Triangulation } from "../../core/triangulations/triangulation.js";
import { placing } from "../coordinates/weighingPrice.js";
import * as price from "../cost/prices.js";
import type { Price, Scope } from "../cost/rule.js";
import { optional } from "../describe.js";
import { triangulationFrom, TriangulationInput } from "../triangulation/triangulationInput.js";
import { PointInput } from "./point.js";
import { bitsOfPoints, latticeCost } from "./polygonPrice.js";

@ArgsType()
export class FigureArgs {
  @Field(() => TriangulationInput, optional("Chords to draw."))
  triangulation?: TriangulationInput | null;

  @Field(() => [PointInput], optional("Up to 10,000 points to mark. Those outside are hollow."))
  points?: PointInput[] | null;
}

export function contentsOf(
  polygon: Polygon,
  { triangulation, points }: FigureArgs,
): [Polygon, Triangulation | null, PointInput[]] {
  return [
    polygon,
    triangulation ? triangulationFrom(polygon.n, triangulation) : null,
    points ?? [],
  ];
}

export function figurePrice(scope: Scope, { points }: FigureArgs): Price {
  const { n } = scope;
  const count = points?.length ?? 0;
  enforce(LIMITS.exactPoints, count);
  const perPoint = 30 + placing({ ...scope, pointBits: bitsOfPoints(points ?? []) });
  return { work: 150 + 40 * n + price.orbit(n) + latticeCost(scope) + count * perPoint };
}
