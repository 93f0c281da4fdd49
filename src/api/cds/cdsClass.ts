import { Args, Ctx, Field, ID, Int, ObjectType } from "type-graphql";
import { Filter } from "../../catalogue/filter.js";
import { type Cds, cdsLabel } from "../../core/triangulations/cds.js";
import { cdsId } from "../../formats/ids.js";
import { type Listed, pagePrice } from "../catalogue/cataloguePrice.js";
import { type Context, once, storedCatalogue } from "../context.js";
import * as price from "../cost/prices.js";
import { optional, required } from "../describe.js";
import { Node } from "../node/node.js";
import { OrbitConnection } from "../orbit/orbit.js";
import { type Connection, connectionOf, PageArgs } from "../pages/connection.js";
import { BigIntScalar } from "../scalars.js";
import { TriangulationConnection } from "../triangulation/triangulation.js";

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

  constructor(n: number, degrees: Cds) {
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
    optional("How many triangulations have this CDS. Stored.", () => ({
      work: price.FIELD_WITH_ARGUMENTS,
    })),
  )
  async triangulationCount(@Ctx() context: Context): Promise<number | undefined> {
    return (await storedCatalogue(context, this.n)).classOf(this.degrees)?.triangulations;
  }

  @Field(
    () => BigIntScalar,
    optional("How many orbits they form. Stored.", () => ({ work: price.FIELD_WITH_ARGUMENTS })),
  )
  async orbitCount(@Ctx() context: Context): Promise<number | undefined> {
    return (await storedCatalogue(context, this.n)).classOf(this.degrees)?.orbits;
  }

  @Field(
    () => OrbitConnection,
    optional("Its orbits, by their representatives' ranks. Stored.", ({ n }, args: Listed) =>
      pagePrice(n, "orbit", args),
    ),
  )
  orbits(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Connection> {
    return once(context, `orbits ${this.id} ${JSON.stringify(page)}`, async () => {
      const stored = await storedCatalogue(context, this.n);
      return new OrbitConnection(stored.orbits(this.#filter()), page);
    });
  }

  @Field(
    () => TriangulationConnection,
    optional("Its triangulations, by rank. Stored.", ({ n }, args: Listed) =>
      pagePrice(n, "triangulation", args),
    ),
  )
  triangulations(
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection> {
    return once(context, `triangulations ${this.id} ${JSON.stringify(page)}`, async () => {
      const stored = await storedCatalogue(context, this.n);
      return new TriangulationConnection(stored.triangulations(this.#filter()), page);
    });
  }

  #filter(): Filter {
    return new Filter(this.n, { cds: this.label });
  }
}

export const CdsClassConnection = connectionOf(
  "CdsClass",
  () => CdsClassType,
  ({ n, degrees }: { n: number; degrees: Cds }) => new CdsClassType(n, degrees),
);
