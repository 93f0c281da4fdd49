import { CartographicClass } from "../../core/symmetry/cartographicClass.js";
import { Triangulation } from "../../core/triangulations/triangulation.js";
import { insertAll, type Session } from "../../database/sessions.js";
import type { Enumerator } from "../shards/enumerator.js";
import { Partitions } from "./partitions.js";

const BATCH = 50_000;

/** Stores the cartographic classes, and gives one to each orbit that was loaded in format 1. */
export async function classify(session: Session, n: number, enumerator: Enumerator): Promise<void> {
  const { cartographic } = await enumerator.run("classes", { n });
  await insertAll(
    session,
    "cartographic_class",
    cartographic.map(({ rank, triangulations, orbits }) => ({
      n,
      class_rank: rank,
      label: CartographicClass.of(Triangulation.fromRank(n, rank)).label,
      triangulations,
      orbits,
    })),
  );
  const table = new Partitions(session, n).nameOf("orbit");
  if (
    (await session.query(`SELECT FROM ${table} WHERE class_rank IS NULL LIMIT 1`)).rowCount === 0
  ) {
    return;
  }
  const pairs = await enumerator.run("classRanks", { n });
  for (let from = 0; from < pairs.length; from += 2 * BATCH) {
    const batch = Array.from(pairs.subarray(from, from + 2 * BATCH));
    const [ranks, classes] = [0, 1].map((side) => batch.filter((_, at) => at % 2 === side));
    await session.query(
      `UPDATE ${table} SET class_rank = given.class FROM unnest($1::int[], $2::int[]) AS given (rank, class)
       WHERE orbit_rank = given.rank AND orbit_rank BETWEEN $3 AND $4`,
      [ranks, classes, ranks[0], ranks.at(-1)],
    );
  }
  await session.query(`ANALYZE ${table}`);
}
