import type { Session } from "../../database/sessions.js";
import type { Table } from "../shards/copyRows.js";

const TABLES: readonly Table[] = ["orbit", "triangulation"];

/** The same indexes as the parent tables have, which lets a partition attach without work. */
export const INDEXES = {
  cds: { triangulation: "cds_rank, rank", orbit: "cds_rank, orbit_rank" },
  orbit: { triangulation: "orbit_rank", orbit: null },
  key: { triangulation: "rank, n", orbit: "orbit_rank, n" },
} as const;

export type IndexName = keyof typeof INDEXES;

export function partition(table: Table, n: number): string {
  return `atlas_partitions.${table}_${n}`;
}

/** Bare tables take rows many times faster than indexed ones, and nobody sees them yet. */
export async function createPartitions(session: Session, n: number): Promise<void> {
  for (const table of TABLES) {
    await session.query(`
      CREATE TABLE ${partition(table, n)} (LIKE ${table}, CHECK (n = ${n}))
        WITH (autovacuum_enabled = false);
      ALTER TABLE ${partition(table, n)} ALTER n SET DEFAULT ${n}`);
  }
}

export async function createIndex(session: Session, n: number, index: IndexName): Promise<void> {
  await session.query("SET LOCAL maintenance_work_mem = '256MB'");
  for (const table of TABLES) {
    const columns = INDEXES[index][table];
    if (!columns) continue;
    await session.query(
      `CREATE ${index === "key" ? "UNIQUE" : ""} INDEX ${table}_${n}_${index}
       ON ${partition(table, n)} (${columns}) WITH (fillfactor = 100)`,
    );
  }
}

export async function attachPartitions(session: Session, n: number): Promise<void> {
  for (const table of TABLES) {
    await session.query(`
      ALTER TABLE ${partition(table, n)} ADD PRIMARY KEY USING INDEX ${table}_${n}_key;
      ALTER TABLE ${partition(table, n)} RESET (autovacuum_enabled);
      ANALYZE ${partition(table, n)}`);
  }
  for (const table of TABLES) {
    await session.query(
      `ALTER TABLE ${table} ATTACH PARTITION ${partition(table, n)} FOR VALUES IN (${n})`,
    );
  }
}

export async function dropPartitions(session: Session, n: number): Promise<void> {
  await session.query(`DROP TABLE IF EXISTS ${TABLES.map((table) => partition(table, n)).join()}`);
}
