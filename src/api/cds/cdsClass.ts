import { Args, Ctx, Field, ID, Int, ObjectType } from "type-graphql";
import { STORED_ON_DEMAND } from "../../catalogue/builds/plan.js";
import { Filter } from "../../catalogue/filter.js";
import type { CdsCounts, RankedCds } from "../../catalogue/openCatalogue.js";
import type { PageRequest } from "../../catalogue/pages.js";
import { censusWork } from "../../core/counting/work.js";
import { type Cds, cdsLabel } from "../../core/triangulations/cds.js";
import { cdsId } from "../../formats/ids.js";
import { classRisk, orbitsPrice, triangulationsPrice } from "../catalogue/cataloguePrice.js";
import { catalogueOf, type Context, once } from "../context.js";
import * as price from "../cost/prices.js";
import type { Price, Scope } from "../cost/rule.js";
import { optional, required } from "../describe.js";
import { Node } from "../node/node.js";
import { OrbitConnection } from "../orbit/orbit.js";
import { type Connection, connectionOf, PageArgs } from "../pages/connection.js";
import { BigIntScalar } from "../scalars.js";
import { TriangulationConnection } from "../triangulation/triangulation.js";

type Count = number | bigint | undefined;

const countPrice = ({ n }: Scope): Price => ({
  work: price.FIELD_WITH_ARGUMENTS,
  risk: classRisk(n),
});

@ObjectType("CdsClass", {
  implements: Node,
  description:
    "The triangulations with one chordal degree sequence (CDS). From n = 8 it can hold several orbits.",
})
export class CdsClassType {
  @Field(() => Int, required("The number of vertices."))
  readonly n: number;

  @Field(
    () => [Int],
    required("The chord degrees other than 0, ascending. They sum to 2(n - 3).", ({ n }) => ({
      yields: n - 2,
    })),
  )
  readonly degrees: Cds;

  constructor(
    n: number,
    degrees: Cds,
    private readonly counts?: CdsCounts,
  ) {
    this.n = n;
    this.degrees = degrees;
  }

  @Field(
    () => ID,
    required("C, n, and the label with _ for each space: C6:1^3_3.", ({ n }) => ({
      work: price.pass(n),
    })),
  )
  get id(): string {
    return cdsId(this.n, this.degrees);
  }

  @Field(
    () => String,
    required(
      "The degrees with multiplicities as exponents: 1^3 3. The triangle's is empty.",
      ({ n }) => ({ work: price.pass(n) }),
    ),
  )
  get label(): string {
    return cdsLabel(this.degrees);
  }

  @Field(
    () => BigIntScalar,
    optional("How many triangulations have this CDS. Counted.", countPrice),
  )
  triangulationCount(@Ctx() context: Context): Count | Promise<Count> {
    return this.#count("triangulations", context);
  }

  @Field(() => BigIntScalar, optional("How many orbits they form. Counted.", countPrice))
  orbitCount(@Ctx() context: Context): Count | Promise<Count> {
    return this.#count("orbits", context);
  }

  @Field(
    () => OrbitConnection,
    optional(
      "Its orbits, by their representatives' ranks. The pages are Stored.",
      ({ n }, request: PageRequest) => ({ ...orbitsPrice(n, request), risk: classRisk(n) }),
    ),
  )
  orbits(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Connection> {
    return once(
      context,
      `orbits ${this.id} ${JSON.stringify(page)}`,
      async () =>
        new OrbitConnection(await catalogueOf(context, this.n).orbits(this.#filter()), page),
    );
  }

  @Field(
    () => TriangulationConnection,
    optional("Its triangulations, by rank. Counted.", (scope, request: PageRequest) => ({
      ...triangulationsPrice(scope, request),
      work: scope.n > STORED_ON_DEMAND ? price.STATEMENT : 0,
      risk: scope.n > STORED_ON_DEMAND ? censusWork(scope.n) : 0,
    })),
  )
  triangulations(
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection> {
    return once(
      context,
      `triangulations ${this.id} ${JSON.stringify(page)}`,
      async () =>
        new TriangulationConnection(
          await catalogueOf(context, this.n).triangulations(this.#filter()),
          page,
        ),
    );
  }

  #count(of: "triangulations" | "orbits", context: Context): Count | Promise<Count> {
    return (
      this.counts?.[of] ??
      catalogueOf(context, this.n)
        .classOf(this.degrees)
        .then((counts) => counts?.[of])
    );
  }

  #filter(): Filter {
    return new Filter(this.n, { cds: this.label });
  }
}

export const CdsClassConnection = connectionOf(
  "CdsClass",
  () => CdsClassType,
  (counts: RankedCds) => new CdsClassType(counts.n, counts.degrees, counts),
);
