import { Prisma } from "../database/generated/client.js";
import { finestOf, type Grain } from "./filter.js";

export const DIMENSIONS = {
  CDS: { column: "cds_rank", grain: "cds_class" },
  EARS: { column: "ears", grain: "cds_class" },
  MAX_DEGREE: { column: "max_degree", grain: "cds_class" },
  SYMMETRY: { column: "symmetry", grain: "orbit" },
  ORBIT_SIZE: { column: "orbit_size", grain: "orbit" },
  HEIGHT: { column: "height", grain: "triangulation" },
} as const satisfies Record<string, { column: string; grain: Grain }>;

export type Dimension = keyof typeof DIMENSIONS;

export type Tally = Partial<Record<(typeof DIMENSIONS)[Dimension]["column"], number>> & {
  triangulations: bigint;
  orbits: bigint;
};

export function grainOfStatistics(groupBy: readonly Dimension[], filterGrain: Grain): Grain {
  return finestOf([filterGrain, ...groupBy.map((dimension) => DIMENSIONS[dimension].grain)]);
}

/** Rows that each stand for some triangulations and some orbits. */
function weightedRows(grain: Grain, columns: readonly string[], where: Prisma.Sql): Prisma.Sql {
  if (grain === "cds_class") return Prisma.sql`SELECT * FROM cds_class WHERE ${where}`;
  if (grain === "orbit")
    return Prisma.sql`SELECT *, orbit_size AS triangulations, 1 AS orbits FROM orbit WHERE ${where}`;
  // Grouping by orbit first counts distinct orbits by hashing, where count(DISTINCT) would sort.
  const keys = Prisma.raw([...columns, "orbit_rank"].join());
  return Prisma.sql`
    SELECT ${keys}, count(*) AS triangulations, 1 AS orbits
    FROM triangulation WHERE ${where} GROUP BY ${keys}`;
}

/** A Tally per combination that occurs, from the smallest table that can tell. */
export function statisticsQuery(
  groupBy: readonly Dimension[],
  filterGrain: Grain,
  where: Prisma.Sql,
): Prisma.Sql {
  const columns = [...new Set(groupBy)].map((dimension) => DIMENSIONS[dimension].column);
  const list = Prisma.raw(columns.join());
  const grouped = columns.length > 0;
  return Prisma.sql`
    SELECT ${grouped ? Prisma.sql`${list},` : Prisma.empty}
      sum(triangulations)::bigint AS triangulations, sum(orbits)::bigint AS orbits
    FROM (${weightedRows(grainOfStatistics(groupBy, filterGrain), columns, where)}) AS weighted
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
