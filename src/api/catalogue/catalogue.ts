import { Arg, Args, Ctx, Field, Float, ID, Int, ObjectType } from "type-graphql";
import { STORED_ON_DEMAND } from "../../catalogue/builds/plan.js";
import type { CatalogueStatus } from "../../catalogue/catalogues.js";
import type { ChordFrequency } from "../../catalogue/chordFrequencies.js";
import { computedTriangulations } from "../../catalogue/computedListing.js";
import { Filter, isEmptyFilter } from "../../catalogue/filter.js";
import type { Dimension } from "../../catalogue/statistics.js";
import { checkVertexCount } from "../../core/limits.js";
import { orbitCount, triangulationCount } from "../../core/symmetry/counts.js";
import { catalogueId } from "../../formats/ids.js";
import { CdsClassConnection, CdsClassType } from "../cds/cdsClass.js";
import { type Context, storedCatalogue } from "../context.js";
import * as price from "../cost/prices.js";
import type { Price } from "../cost/rule.js";
import { describedEnum, optional, required } from "../describe.js";
import { Node } from "../node/node.js";
import { OrbitConnection } from "../orbit/orbit.js";
import { type Connection, PageArgs } from "../pages/connection.js";
import { BigIntScalar } from "../scalars.js";
import { TriangulationConnection, TriangulationType } from "../triangulation/triangulation.js";
import { triangulationFrom, TriangulationInput } from "../triangulation/triangulationInput.js";
import {
  chordFrequenciesPrice,
  type Listed,
  pagePrice,
  statisticsPrice,
  stored,
  triangulationsPrice,
} from "./cataloguePrice.js";
import { OrbitFilter, TriangulationFilter } from "./filters.js";
import { ChordFrequencyType, DimensionEnum, StatisticsRowType } from "./statistics.js";

const StateEnum = describedEnum<CatalogueStatus["state"]>(
  "CatalogueState",
  "How far a catalogue is from being in PostgreSQL.",
  {
    NOT_STORED: "Nothing is stored or on its way.",
    QUEUED: "A build waits for a worker.",
    BUILDING: "A build is under way. None of its rows shows yet.",
    STORED: "Complete, and checked against the formulas.",
    FAILED: "The last build failed and left nothing behind. It can be tried again.",
  },
);

const status = (): Price => ({ work: price.STATEMENT / 4, volatile: true });
const WHERE = optional("Leave it out to take all.");

@ObjectType("Catalogue", {
  implements: Node,
  description:
    "All triangulations of the n-gon. Fields marked Stored come from PostgreSQL: up to n = 14 the first of them stores the catalogue, and up to n = 18 catalogueBuild does.",
})
export class CatalogueType {
  @Field(() => Int, required("The number of vertices."))
  readonly n: number;

  #status?: CatalogueStatus | Promise<CatalogueStatus>;

  constructor(n: number, status?: CatalogueStatus) {
    this.n = checkVertexCount(n);
    this.#status = status;
  }

  @Field(() => ID, required("N and n: N6."))
  get id(): string {
    return catalogueId(this.n);
  }

  @Field(() => StateEnum, required("Whether it is stored.", status))
  async state(@Ctx() context: Context): Promise<string> {
    return (await this.#readStatus(context)).state;
  }

  @Field(() => Float, required("How much of its build is done, from 0 to 1.", status))
  async progress(@Ctx() context: Context): Promise<number> {
    return (await this.#readStatus(context)).progress;
  }

  @Field(() => String, optional("Why the build failed. Null unless the state is FAILED.", status))
  async failure(@Ctx() context: Context): Promise<string | null> {
    return (await this.#readStatus(context)).failure;
  }

  @Field(
    () => BigIntScalar,
    required("The Catalan number C(n - 2).", ({ n }) => ({ work: n * price.CHARACTER })),
  )
  get triangulationCount(): bigint {
    return triangulationCount(this.n);
  }

  @Field(
    () => BigIntScalar,
    required("The number of orbits under rotation and reflection, by formula.", ({ n }) => ({
      work: n * price.CHARACTER,
    })),
  )
  get orbitCount(): bigint {
    return orbitCount(this.n);
  }

  @Field(
    () => TriangulationType,
    optional("One triangulation, from any of its forms. Needs no database.", ({ n }) => ({
      work: price.rank(n) + price.orbit(n),
    })),
  )
  triangulation(
    @Arg("by", () => TriangulationInput, required("Which one.")) by: TriangulationInput,
  ): TriangulationType {
    return new TriangulationType(triangulationFrom(this.n, by));
  }

  @Field(
    () => CdsClassType,
    optional("One CDS class; NOT_FOUND if no triangulation has that CDS. Stored.", ({ n }) =>
      stored(n, { work: price.STATEMENT }),
    ),
  )
  async cds(
    @Arg("label", () => String, required("Such as 1^3 3, 1³3, TeX's 1^33, or the list 3,1,1,1."))
    label: string,
    @Ctx() context: Context,
  ): Promise<CdsClassType> {
    return new CdsClassType(
      this.n,
      (await storedCatalogue(context, this.n)).classLabelled(label).degrees,
    );
  }

  @Field(
    () => TriangulationConnection,
    optional(
      "By rank. Stored, but past n = 14 the unfiltered list is computed, for any n.",
      triangulationsPrice,
    ),
  )
  async triangulations(
    @Arg("where", () => TriangulationFilter, WHERE) where: TriangulationFilter | null,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection> {
    const filter = new Filter(this.n, where);
    const listing =
      isEmptyFilter(where) && this.n > STORED_ON_DEMAND
        ? computedTriangulations(this.n)
        : (await storedCatalogue(context, this.n)).triangulations(filter);
    return new TriangulationConnection(listing, page);
  }

  @Field(
    () => OrbitConnection,
    optional("By their representatives' ranks. Stored.", ({ n }, args: Listed) =>
      pagePrice(n, "orbit", args),
    ),
  )
  async orbits(
    @Arg("where", () => OrbitFilter, WHERE) where: OrbitFilter | null,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection> {
    const filter = new Filter(this.n, where);
    return new OrbitConnection((await storedCatalogue(context, this.n)).orbits(filter), page);
  }

  @Field(
    () => CdsClassConnection,
    optional("By the ranks of their least members. Stored.", ({ n }, args: Listed) =>
      pagePrice(n, "cds_class", args),
    ),
  )
  async cdsClasses(
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection> {
    return new CdsClassConnection((await storedCatalogue(context, this.n)).cdsClasses(), page);
  }

  @Field(
    () => [StatisticsRowType],
    optional("Counts for each combination of values that occurs. Stored.", statisticsPrice),
  )
  async statistics(
    @Arg(
      "groupBy",
      () => [DimensionEnum],
      required("Rows ascend by these, in this order. None gives the total."),
    )
    groupBy: Dimension[],
    @Arg("where", () => TriangulationFilter, WHERE) where: TriangulationFilter | null,
    @Ctx() context: Context,
  ): Promise<StatisticsRowType[]> {
    const filter = new Filter(this.n, where);
    const rows = await (await storedCatalogue(context, this.n)).statistics(groupBy, filter);
    return rows.map((row) => ({ ...row, cds: row.cds && new CdsClassType(this.n, row.cds) }));
  }

  @Field(
    () => [ChordFrequencyType],
    optional(
      "A count for every chord of the n-gon, in chord order. Stored.",
      chordFrequenciesPrice,
    ),
  )
  async chordFrequencies(
    @Arg("where", () => TriangulationFilter, WHERE) where: TriangulationFilter | null,
    @Ctx() context: Context,
  ): Promise<ChordFrequency[]> {
    const filter = new Filter(this.n, where);
    return (await storedCatalogue(context, this.n)).chordFrequencies(filter);
  }

  #readStatus(context: Context): CatalogueStatus | Promise<CatalogueStatus> {
    return (this.#status ??= context.catalogues.status(this.n));
  }
}
