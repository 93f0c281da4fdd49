import { Arg, Ctx, Int, Mutation, Query, Resolver } from "type-graphql";
import { checkVertexCount } from "../../core/limits.js";
import type { Context } from "../context.js";
import { optional, required } from "../describe.js";
import { CatalogueType } from "./catalogue.js";

@Resolver()
export class CatalogueResolver {
  @Query(() => CatalogueType, optional("The triangulations of the n-gon."))
  catalogue(
    @Arg("n", () => Int, required("The number of vertices, from 3 to 1,000.")) n: number,
  ): CatalogueType {
    return new CatalogueType(n);
  }

  @Query(
    () => [CatalogueType],
    required("The catalogues that are stored, on their way or failed, by n."),
  )
  async catalogues(@Ctx() context: Context): Promise<CatalogueType[]> {
    return (await context.catalogues.statuses()).map(
      (status) => new CatalogueType(status.n, status),
    );
  }

  @Mutation(
    () => CatalogueType,
    required("Queues a build and returns at once. Does nothing if one is stored or on its way."),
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
    required("Cancels the build, or removes the stored rows. Does nothing if there are none."),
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
