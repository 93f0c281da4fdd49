import type { ChordFrequency } from "../core/counting/family.js";
import { Prisma } from "../database/generated/client.js";
import { chordBits, spanOf, spanShift, WORDS } from "./chordBits.js";
import type { Grain } from "./filter.js";

type Query = <Row>(sql: Prisma.Sql) => Promise<Row[]>;

export function chordFrequencies(
  query: Query,
  n: number,
  grain: Grain,
  where: Prisma.Sql,
): Promise<ChordFrequency[]> {
  return grain === "triangulation"
    ? fromTriangulations(query, n, where)
    : fromOrbits(query, n, where);
}

/** In a union of orbits, all chords of one span are equally frequent. */
async function fromOrbits(query: Query, n: number, where: Prisma.Sql): Promise<ChordFrequency[]> {
  const groups = await query<{ spans: number; members: number }>(Prisma.sql`
    SELECT chord_spans AS spans, sum(orbit_size)::int AS members FROM orbit WHERE ${where} GROUP BY 1`);
  return chordBits(n).map(({ chord }) => {
    const span = spanOf(n, ...chord);
    const uses = groups.reduce(
      (sum, { spans, members }) => sum + members * ((spans >> spanShift(span)) & 15),
      0,
    );
    return { chord, triangulations: BigInt(uses / (2 * span === n ? n / 2 : n)) };
  });
}

/** Counts each distinct word once, and only then looks at its bits. */
async function fromTriangulations(
  query: Query,
  n: number,
  where: Prisma.Sql,
): Promise<ChordFrequency[]> {
  const bits = chordBits(n);
  const perWord = WORDS.map((word) => {
    const sums = bits
      .filter((each) => each.word === word)
      .map(({ bit }) => `coalesce(sum(members) FILTER (WHERE word & ${2 ** bit} <> 0), 0)`);
    return Prisma.sql`(
      SELECT ARRAY[${Prisma.raw(sums.join())}]::bigint[] FROM (
        SELECT ${Prisma.raw(`chords_${word}`)} AS word, count(*)::int AS members
        FROM triangulation WHERE ${where} GROUP BY 1
      ) AS words GROUP BY ())`;
  });
  const [{ counts }] = await query<{ counts: bigint[] }>(
    Prisma.sql`SELECT ${Prisma.join(perWord, " || ")} AS counts`,
  );
  return bits.map(({ chord }, index) => ({ chord, triangulations: counts[index] }));
}
