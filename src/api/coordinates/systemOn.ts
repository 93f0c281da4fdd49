import type { GraphQLResolveInfo } from "graphql";
import { Arg } from "type-graphql";
import type { Polygon } from "../../core/polygons/polygon.js";
import { type Context, once } from "../context.js";
import type { Price, Rule } from "../cost/rule.js";
import { required } from "../describe.js";
import { polygonFrom, PolygonInput } from "../polygon/polygonInput.js";
import { polygonPrice } from "../polygon/polygonPrice.js";
import type { CoordinateSystemInput } from "./systemInput.js";
import { systemCost } from "./systemPrice.js";

export const OnArg = (): ParameterDecorator =>
  Arg(
    "on",
    () => PolygonInput,
    required("One with n vertices. It is read once for a whole page."),
  ) as ParameterDecorator;

/** Read once for a field of the query, however many items of a page have that field. */
export function polygonOn(
  input: PolygonInput,
  context: Context,
  { fieldNodes }: GraphQLResolveInfo,
): Promise<Polygon> {
  return once(context, fieldNodes[0], () => polygonFrom(input, context));
}

/** The price of a `system(on:)` that gives this kind of system. */
export function systemOnPrice(system: CoordinateSystemInput): Rule {
  return async ({ n }, { on }: { on: PolygonInput }, sizes): Promise<Price> => {
    const { work, scope, volatile } = await polygonPrice(on, sizes);
    const { n: size, bits = 1 } = scope ?? {};
    if (size !== n) return { shared: work, yields: 0, volatile };
    return {
      shared: work,
      work: systemCost({ n, bits }, system, 0).build + 2 * n,
      scope: { ...scope, system, pointBits: 0 },
      volatile,
    };
  };
}
