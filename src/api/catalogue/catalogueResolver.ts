import { Arg, Ctx, Int, Mutation, Query, Resolver } from "type-graphql";
import { checkStorable } from "../../catalogue/builds/plan.js";
import { checkVertexCount, enforce, LIMITS } from "../../core/limits.js";
import type { Context } from "../context.js";
import * as price from "../cost/prices.js";
import type { Price } from "../cost/rule.js";
import { optional, required } from "../describe.js";
import { CatalogueType } from "./catalogue.js";
import { IntRange } from "./filters.js";

const change = (n: number): Price => ({ work: 100 * price.STATEMENT, scope: { n } });

function sizesIn({ min, max }: IntRange): number[] {
  const [least, greatest] = [Math.max(min ?? 3, 3), max ?? LIMITS.vertices.most];
  enforce(LIMITS.vertices, greatest);
  return Array.from({ length: greatest - least + 1 }, (_, at) => least + at);
}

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
      "By n: the catalogues that are stored, on their way or failed. With `n`, every catalogue in that range, stored or not: a sequence in one query.",
      (_, { n }: { n?: IntRange | null }) =>
        n
          ? { yields: sizesIn(n).length, sizes: sizesIn(n) }
          : // Rows grow 3.5 times with each n, so this many 16-gons outweigh one catalogue of each size.
            { work: price.STATEMENT, yields: 19, scope: { n: 16 }, volatile: true },
    ),
  )
  async catalogues(
    @Arg("n", () => IntRange, optional("Sizes from 3 to 1,000, which are also the ends left out."))
    n: IntRange | null,
    @Ctx() context: Context,
  ): Promise<CatalogueType[]> {
    if (n) return sizesIn(n).map((size) => new CatalogueType(size));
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
