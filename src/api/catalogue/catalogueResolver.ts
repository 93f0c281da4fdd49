import { Arg, Ctx, Int, Mutation, Query, Resolver } from "type-graphql";
import { checkStorable } from "../../catalogue/builds/plan.js";
import { checkVertexCount } from "../../core/limits.js";
import type { Context } from "../context.js";
import * as price from "../cost/prices.js";
import type { Price } from "../cost/rule.js";
import { optional, required } from "../describe.js";
import { CatalogueType } from "./catalogue.js";

const change = (n: number): Price => ({ work: 100 * price.STATEMENT, scope: { n } });

@Resolver()
export class CatalogueResolver {
  @Query(
    () => CatalogueType,
    optional("The triangulations of the n-gon.", (_, { n }: { n: number }) => ({
      scope: { n: checkVertexCount(n) },
    })),
  )
  catalogue(
    @Arg("n", () => Int, required("The number of vertices, from 3 to 1,000.")) n: number,
  ): CatalogueType {
    return new CatalogueType(n);
  }

  @Query(
    () => [CatalogueType],
    required(
      "The catalogues that are stored, on their way or failed, by n.",
      // Rows grow 3.5 times with each n, so this many 16-gons outweigh one catalogue of each size.
      () => ({ work: price.STATEMENT, yields: 19, scope: { n: 16 }, volatile: true }),
    ),
  )
  async catalogues(@Ctx() context: Context): Promise<CatalogueType[]> {
    return (await context.catalogues.statuses()).map(
      (status) => new CatalogueType(status.n, status),
    );
  }

  @Mutation(
    () => CatalogueType,
    required(
      "Queues a build and returns at once. Does nothing if one is stored or on its way.",
      (_, { n }: { n: number }) => change(checkStorable(n)),
    ),
  )
  async catalogueBuild(
    @Arg("n", () => Int, required("The number of vertices, from 3 to 18.")) n: number,
    @Ctx() context: Context,
  ): Promise<CatalogueType> {
    await context.catalogues.build(n);
    context.memo.clear();
    return new CatalogueType(n);
  }

  @Mutation(
    () => CatalogueType,
    required(
      "Cancels the build, or removes the stored rows. Does nothing if there are none.",
      (_, { n }: { n: number }) => change(checkVertexCount(n)),
    ),
  )
  async catalogueDrop(
    @Arg("n", () => Int, required("The number of vertices.")) n: number,
    @Ctx() context: Context,
  ): Promise<CatalogueType> {
    await context.catalogues.drop(checkVertexCount(n));
    context.memo.clear();
    return new CatalogueType(n);
  }
}
