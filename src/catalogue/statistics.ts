import type { Dimension } from "../core/counting/layers.js";
import { Prisma } from "../database/generated/client.js";
import { type Filter, finestOf, type Grain } from "./filter.js";
import { COUNT_BITS, HEIGHT_SPREAD } from "./heightCounts.js";

export const DIMENSIONS = {
  CDS: { column: "cds_rank", grain: "cds_class" },
  EARS: { column: "ears", grain: "cds_class" },
  MAX_DEGREE: { column: "max_degree", grain: "cds_class" },
  SYMMETRY: { column: "symmetry", grain: "orbit" },
  ORBIT_SIZE: { column: "orbit_size", grain: "orbit" },
  HEIGHT: { column: "height", grain: "triangulation" },
} as const satisfies Record<Dimension, { column: string; grain: Grain }>;

export type Tally = Partial<Record<(typeof DIMENSIONS)[Dimension]["column"], number>> & {
  triangulations: bigint;
  orbits: bigint;
};

export function grainOfStatistics(groupBy: readonly Dimension[], filterGrain: Grain): Grain {
  return finestOf([filterGrain, ...groupBy.map((dimension) => DIMENSIONS[dimension].grain)]);
}

/** Orbits that are alike in every way go together; only then are they spread over their heights. */
function byHeightCounts(n: number, columns: readonly string[], where: Prisma.Sql): Prisma.Sql {
  const traits = "n, cds_rank, ears, max_degree, symmetry, orbit_size, height_counts";
  const keys = Prisma.raw(columns.includes("height") ? `${traits}, height` : traits);
  const edges = Prisma.raw(
    `(height_counts >> (${COUNT_BITS} * (n - 2 - height)) & ${2 ** COUNT_BITS - 1})`,
  );
  const heights = Prisma.raw(`generate_series(${Math.max(1, n - 2 - HEIGHT_SPREAD)}, ${n - 2})`);
  const alike = Prisma.raw(`(SELECT ${traits}, count(*) AS orbits FROM orbit GROUP BY ${traits})`);
  const spread = Prisma.sql`FROM ${alike} AS alike, ${heights} AS height WHERE ${where} AND ${edges} > 0`;
  const members = Prisma.sql`orbits * orbit_size * ${edges} / n`;
  return columns.includes("height")
    ? Prisma.sql`SELECT ${keys}, ${members} AS triangulations, orbits ${spread}`
    : Prisma.sql`SELECT ${keys}, sum(${members}) AS triangulations, orbits ${spread} GROUP BY ${keys}, orbits`;
}

/** Grouping by orbit first counts distinct orbits by hashing, where count(DISTINCT) would sort. */
function byMembers(columns: readonly string[], where: Prisma.Sql): Prisma.Sql {
  const keys = Prisma.raw([...columns, "orbit_rank"].join());
  return Prisma.sql`SELECT ${keys}, count(*) AS triangulations, 1 AS orbits FROM triangulation WHERE ${where} GROUP BY ${keys}`;
}

/** Rows that each stand for some triangulations and some orbits, from the smallest table that can tell. */
function weightedRows(
  grain: Grain,
  filter: Filter,
  columns: readonly string[],
  where: Prisma.Sql,
): Prisma.Sql {
  switch (grain) {
    case "cds_class":
      return Prisma.sql`SELECT * FROM cds_class WHERE ${where}`;
    case "orbit":
      return Prisma.sql`SELECT *, orbit_size AS triangulations, 1 AS orbits FROM orbit WHERE ${where}`;
    case "triangulation":
      return filter.picksMembers
        ? byMembers(columns, where)
        : byHeightCounts(filter.n, columns, where);
  }
}

/** A Tally per combination that occurs. `where` is the filter as SQL. */
export function statisticsQuery(
  groupBy: readonly Dimension[],
  filter: Filter,
  where: Prisma.Sql,
): Prisma.Sql {
  const columns = [...new Set(groupBy)].map((dimension) => DIMENSIONS[dimension].column);
  const list = Prisma.raw(columns.join());
  const grouped = columns.length > 0;
  return Prisma.sql`
    SELECT ${grouped ? Prisma.sql`${list},` : Prisma.empty}
      sum(triangulations)::bigint AS triangulations, sum(orbits)::bigint AS orbits
    FROM (${weightedRows(grainOfStatistics(groupBy, filter.grain), filter, columns, where)}) AS weighted
    ${grouped ? Prisma.sql`GROUP BY ${list} ORDER BY ${list}` : Prisma.sql`HAVING count(*) > 0`}`;
}

export function countQuery(grain: Grain, where: Prisma.Sql): Prisma.Sql {
  const total = {
    cds_class: "sum(triangulations)",
    orbit: "sum(orbit_size)",
    triangulation: "count(*)",
  }[grain];
  return Prisma.sql`SELECT coalesce(${Prisma.raw(total)}, 0) AS count FROM ${Prisma.raw(grain)} WHERE ${where}`;
}
