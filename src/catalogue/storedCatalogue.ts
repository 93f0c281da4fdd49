import type { ChordFrequency } from "../core/counting/family.js";
import type { Dimension } from "../core/counting/layers.js";
import type { StatisticsRow } from "../core/counting/statistics.js";
import { AtlasError, quote } from "../core/errors.js";
import type { CartographicClass } from "../core/symmetry/cartographicClass.js";
import { Orbit } from "../core/symmetry/orbit.js";
import { type Cds, cdsLabel } from "../core/triangulations/cds.js";
import { SYMMETRIES } from "../core/triangulations/dihedral.js";
import { Triangulation } from "../core/triangulations/triangulation.js";
import { type CdsClass, Prisma, type PrismaClient } from "../database/generated/client.js";
import { readCdsLabel } from "../formats/cdsLabel.js";
import { orbitId } from "../formats/ids.js";
import { chordFrequencies } from "./chordFrequencies.js";
import { Filter } from "./filter.js";
import type { KeyWindow, Reader } from "./pages.js";
import { countQuery, statisticsQuery, type Tally } from "./statistics.js";

export function noSuchCds(n: number, label: string): AtlasError {
  const hint = readCdsLabel(n, label)
    ? "cdsClasses lists those there are"
    : `its degrees would have to sum to ${2 * (n - 3)}`;
  return new AtlasError(
    "NOT_FOUND",
    `No triangulation of the ${n}-gon has the CDS ${quote(label)}: ${hint}.`,
  );
}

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
    readonly classes: readonly CdsClass[],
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
    const found = this.classOf(readCdsLabel(this.n, label));
    if (!found) throw noSuchCds(this.n, label);
    return found;
  }

  orbitsLabelled(label: string, limit?: number): Promise<Orbit[]> {
    const found = this.classLabelled(label);
    return this.orbits(new Filter(this.n, { cds: found.label }))({}, false, limit ?? found.orbits);
  }

  /** The paper speaks of the orbit of a CDS, but from n = 8 there can be several. */
  async onlyOrbitLabelled(label: string): Promise<Orbit> {
    const { orbits: orbitCount, cdsRank } = this.classLabelled(label);
    const orbits = await this.orbitsLabelled(label, ORBITS_NAMED);
    if (orbitCount === 1) return orbits[0];
    const ids = orbits.map(orbitId);
    const systemCount = Number(
      await this.#count(Prisma.sql`
      SELECT count(DISTINCT class_rank) FROM orbit WHERE n = ${this.n}::smallint AND cds_rank = ${cdsRank}::int`),
    );
    const systems =
      systemCount === 1 ? "all give one system" : `give ${systemCount} different systems`;
    throw new AtlasError(
      "AMBIGUOUS_CDS",
      `The CDS ${quote(label)} holds ${orbitCount} orbits: ${ids.slice(0, 8).join(", ")}${orbitCount > 8 ? ", ..." : ""}. They ${systems}. Choose one with cartographic: { id }, or take them all with cdsMean.`,
      { orbits: ids, orbitCount, systemCount },
    );
  }

  triangulations(filter: Filter): Reader<Triangulation> {
    return (...page) =>
      this.#readRanks("triangulation", "rank", filter.toSql(this.#byLabel), ...page);
  }

  count(filter: Filter): Promise<bigint> {
    return this.#count(countQuery(filter.grain, filter.toSql(this.#byLabel)));
  }

  orbits(which: Filter | CartographicClass): Reader<Orbit> {
    const where =
      which instanceof Filter
        ? which.toSql(this.#byLabel)
        : Prisma.sql`
      n = ${this.n}::smallint AND class_rank =
        (SELECT class_rank FROM cartographic_class WHERE n = ${this.n}::smallint AND label = ${which.label})`;
    return async (...page) =>
      (await this.#readRanks("orbit", "orbit_rank", where, ...page)).map(
        (least) => new Orbit(least),
      );
  }

  async statistics(
    groupBy: readonly Dimension[],
    filter: Filter,
  ): Promise<(StatisticsRow & { orbits: bigint })[]> {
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
