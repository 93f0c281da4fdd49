import { orbitCount, triangulationCount } from "../../core/symmetry/counts.js";
import { cdsLabel } from "../../core/triangulations/cds.js";
import { Triangulation } from "../../core/triangulations/triangulation.js";
import { insertAll, type Session } from "../../database/sessions.js";
import { chordBits, WORDS } from "../chordBits.js";
import type { Enumerator } from "../shards/enumerator.js";
import { classify } from "./classify.js";
import { Partitions } from "./partitions.js";

/** Ranks are unique by index, so the right count and bounds mean that each is there once. */
async function verify(session: Session, n: number): Promise<void> {
  const partitions = new Partitions(session, n);
  const [triangulations, orbits] = [partitions.nameOf("triangulation"), partitions.nameOf("orbit")];
  const checks: [what: string, query: string, expected: bigint][] = [
    ["triangulations", `count(*) FROM ${triangulations}`, triangulationCount(n)],
    ["as its least rank", `min(rank) FROM ${triangulations}`, 0n],
    ["as its greatest rank", `max(rank) FROM ${triangulations}`, triangulationCount(n) - 1n],
    ["orbits", `count(*) FROM ${orbits}`, orbitCount(n)],
    ["members of orbits", `sum(orbit_size) FROM ${orbits}`, triangulationCount(n)],
    [
      "members of CDS classes",
      `sum(triangulations) FROM cds_class WHERE n = ${n}`,
      triangulationCount(n),
    ],
  ];
  for (const [what, query, expected] of checks) {
    const { rows } = await session.query<{ found: string }>(
      `SELECT (SELECT ${query})::text AS found`,
    );
    if (rows[0].found !== `${expected}`) {
      throw new Error(
        `the check failed: it has ${rows[0].found} ${what}, and the formula gives ${expected}`,
      );
    }
  }
}

/** Checks the loaded tables against the formulas, and makes them visible with the transaction. */
export async function publish(session: Session, n: number, enumerator: Enumerator): Promise<void> {
  const classes = (await enumerator.run("classes", { n })).cds;
  await insertAll(
    session,
    "cds_class",
    classes.map(({ rank, triangulations, orbits }) => {
      const { cds, ears, maxDegree } = Triangulation.fromRank(n, rank);
      return {
        n,
        cds_rank: rank,
        label: cdsLabel(cds),
        degrees: cds,
        ears,
        max_degree: maxDegree,
        triangulations,
        orbits,
      };
    }),
  );
  await classify(session, n, enumerator);
  await insertAll(
    session,
    "chord_bit",
    chordBits(n).map(({ chord: [low, high], word, bit }) => ({
      n,
      low,
      high,
      ...Object.fromEntries(WORDS.map((each) => [`mask_${each}`, each === word ? 2 ** bit : 0])),
    })),
  );
  await verify(session, n);
  await new Partitions(session, n).attach();
  for (const table of ["build_step", "build_attempt"]) {
    await session.query(
      `DELETE FROM ${table} WHERE build = (SELECT build FROM catalogue WHERE n = $1)`,
      [n],
    );
  }
  await session.query("UPDATE catalogue SET state = 'STORED', progress = 1 WHERE n = $1", [n]);
}
