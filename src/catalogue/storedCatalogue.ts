import { AtlasError, quote } from "../core/errors.js";
import { Orbit } from "../core/symmetry/orbit.js";
import { type Cds, cdsLabel } from "../core/triangulations/cds.js";
import { SYMMETRIES, type Symmetry } from "../core/triangulations/dihedral.js";
import { Triangulation } from "../core/triangulations/triangulation.js";
import { type CdsClass, Prisma, type PrismaClient } from "../database/generated/client.js";
import { readCdsLabel } from "../formats/cdsLabel.js";
import { orbitId } from "../formats/ids.js";
import { chordFrequencies, type ChordFrequency } from "./chordFrequencies.js";
import { Filter } from "./filter.js";
import type { KeyWindow, Listing } from "./pages.js";
import { countQuery, type Dimension, statisticsQuery, type Tally } from "./statistics.js";

export interface StatisticsRow {
  readonly cds?: Cds;
  readonly ears?: number;
  readonly maxDegree?: number;
  readonly symmetry?: Symmetry;
  readonly orbitSize?: number;
  readonly height?: number;
  readonly triangulations: bigint;
  readonly orbits: bigint;
}

const STORED_RANK = /^\d{1,9}$/;
const ORBITS_NAMED = 100;

/** One build of the n-gon's catalogue, as it is in PostgreSQL. */
export class StoredCatalogue {
  readonly #byLabel: Map<string, CdsClass>;
  readonly #byRank: Map<number | undefined, CdsClass>;

  constructor(
    private readonly prisma: PrismaClient,
    readonly n: number,
    readonly build: number,
    /** Few, and needed by most queries, so they are held in memory. By least member. */
    private readonly classes: readonly CdsClass[],
    /** Throws if the catalogue has been dropped meanwhile. */
    private readonly confirm: () => Promise<void>,
  ) {
    this.#byLabel = new Map(classes.map((row) => [row.label, row]));
    this.#byRank = new Map(classes.map((row) => [row.cdsRank, row]));
  }

  classOf(cds: Cds | null): CdsClass | undefined {
    return cds ? this.#byLabel.get(cdsLabel(cds)) : undefined;
  }

  classLabelled(label: string): CdsClass {
    const cds = readCdsLabel(this.n, label);
    const found = this.classOf(cds);
    if (found) return found;
    const hint = cds
      ? "cdsClasses lists those there are"
      : `its degrees would have to sum to ${2 * (this.n - 3)}`;
    throw new AtlasError(
      "NOT_FOUND",
      `No triangulation of the ${this.n}-gon has the CDS ${quote(label)}: ${hint}.`,
    );
  }

  orbitsLabelled(label: string, limit?: number): Promise<Orbit[]> {
    const found = this.classLabelled(label);
    return this.orbits(new Filter(this.n, { cds: found.label })).read(
      {},
      false,
      limit ?? found.orbits,
    );
  }

  /** The paper speaks of the orbit of a CDS, but from n = 8 there can be several. */
  async onlyOrbitLabelled(label: string): Promise<Orbit> {
    const { orbits: orbitCount } = this.classLabelled(label);
    const orbits = await this.orbitsLabelled(label, ORBITS_NAMED);
    if (orbitCount === 1) return orbits[0];
    const ids = orbits.map(orbitId);
    throw new AtlasError(
      "AMBIGUOUS_CDS",
      `The CDS ${quote(label)} holds ${orbitCount} orbits: ${ids.slice(0, 8).join(", ")}${orbitCount > 8 ? ", ..." : ""}. Choose one with cartographic: { id }, or take them all with cdsMean.`,
      { orbits: ids, orbitCount },
    );
  }

  triangulations(filter: Filter): Listing<Triangulation> {
    const where = filter.toSql(this.#byLabel);
    return {
      scope: `T${this.n}`,
      keyPattern: STORED_RANK,
      keyOf: ({ rank }) => `${rank}`,
      read: (...page) => this.#readRanks("triangulation", "rank", where, ...page),
      count: () => this.#count(countQuery(filter.grain, where)),
    };
  }

  orbits(filter: Filter): Listing<Orbit> {
    const where = filter.toSql(this.#byLabel);
    return {
      scope: `O${this.n}`,
      keyPattern: STORED_RANK,
      keyOf: ({ representative }) => `${representative.rank}`,
      read: async (...page) =>
        (await this.#readRanks("orbit", "orbit_rank", where, ...page)).map(
          (least) => new Orbit(least),
        ),
      count: async () => (await this.statistics([], filter)).at(0)?.orbits ?? 0n,
    };
  }

  cdsClasses(): Listing<CdsClass> {
    return {
      scope: `C${this.n}`,
      keyPattern: STORED_RANK,
      keyOf: ({ cdsRank }) => `${cdsRank}`,
      read: ({ after = "-1", before = "Infinity" }, fromEnd, limit) => {
        const within = this.classes.filter(
          ({ cdsRank }) => cdsRank > Number(after) && cdsRank < Number(before),
        );
        return Promise.resolve((fromEnd ? within.reverse() : within).slice(0, limit));
      },
      count: () => Promise.resolve(BigInt(this.classes.length)),
    };
  }

  async statistics(groupBy: readonly Dimension[], filter: Filter): Promise<StatisticsRow[]> {
    const tallies = await this.#query<Tally>(
      statisticsQuery(groupBy, filter, filter.toSql(this.#byLabel)),
    );
    return tallies.map(({ cds_rank, max_degree, symmetry, orbit_size, ...rest }) => ({
      ...rest,
      cds: this.#byRank.get(cds_rank)?.degrees,
      maxDegree: max_degree,
      symmetry: symmetry === undefined ? undefined : SYMMETRIES[symmetry],
      orbitSize: orbit_size,
    }));
  }

  chordFrequencies(filter: Filter): Promise<ChordFrequency[]> {
    return chordFrequencies(
      (sql) => this.#query(sql),
      this.n,
      filter.grain,
      filter.toSql(this.#byLabel),
    );
  }

  async #readRanks(
    table: string,
    column: string,
    where: Prisma.Sql,
    { after, before }: KeyWindow,
    fromEnd: boolean,
    limit: number,
  ): Promise<Triangulation[]> {
    const rank = Prisma.raw(column);
    const rows = await this.#query<{ rank: number }>(Prisma.sql`
      SELECT ${rank} AS rank FROM ${Prisma.raw(table)}
      WHERE ${where}
        ${after === undefined ? Prisma.empty : Prisma.sql`AND ${rank} > ${Number(after)}::int`}
        ${before === undefined ? Prisma.empty : Prisma.sql`AND ${rank} < ${Number(before)}::int`}
      ORDER BY 1 ${Prisma.raw(fromEnd ? "DESC" : "ASC")} LIMIT ${limit}`);
    return rows.map((row) => Triangulation.fromRank(this.n, row.rank));
  }

  async #count(sql: Prisma.Sql): Promise<bigint> {
    return (await this.#query<{ count: bigint }>(sql))[0].count;
  }

  /** A dropped catalogue would answer with no rows, which must not pass for the truth. */
  async #query<Row>(sql: Prisma.Sql): Promise<Row[]> {
    const rows = await this.prisma.$queryRaw<Row[]>(sql);
    if (rows.length <= 1) await this.confirm();
    return rows;
  }
}
