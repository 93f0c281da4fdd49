import pg from "pg";
import { triangulationCount } from "../../core/symmetry/counts.js";
import { codeOf, SQL_STATE } from "../../database/failures.js";
import type { Session } from "../../database/sessions.js";
import type { Table } from "../shards/copyRows.js";
import { INDEXES, type IndexName } from "./plan.js";

const TABLES: readonly Table[] = ["orbit", "triangulation"];

/** The tables of one n. */
export class Partitions {
  constructor(
    private readonly session: Session,
    private readonly n: number,
  ) {}

  nameOf(table: Table): string {
    return `${pg.escapeIdentifier(this.session.schemas.partitions)}.${table}_${this.n}`;
  }

  /**
   * Bare tables take rows many times faster than indexed ones, and nobody sees them yet. The first
   * check spares the attachment a scan; the second lets the views, whose n is an integer, skip them.
   */
  async create(): Promise<void> {
    for (const table of TABLES) {
      await this.session.query(`
        CREATE TABLE ${this.nameOf(table)} (LIKE ${table}, CHECK (n = ${this.n}), CHECK (n::integer = ${this.n}))
          WITH (autovacuum_enabled = false);
        ALTER TABLE ${this.nameOf(table)} ALTER n SET DEFAULT ${this.n}`);
    }
  }

  async createIndex(index: IndexName): Promise<void> {
    // Runs that fit the processor's cache sort a third faster; this many still merge in one pass.
    const megabytes = Math.ceil(Math.max(Math.sqrt(Number(triangulationCount(this.n))) / 300, 4));
    await this.session.query(`SET LOCAL maintenance_work_mem = '${megabytes}MB'`);
    for (const table of TABLES) {
      const columns = INDEXES[index][table];
      if (!columns) continue;
      await this.session.query(
        `CREATE ${index === "key" ? "UNIQUE" : ""} INDEX ${table}_${this.n}_${index}
         ON ${this.nameOf(table)} (${columns}) WITH (fillfactor = 100)`,
      );
    }
  }

  async areAttached(): Promise<boolean> {
    const sql = "SELECT FROM pg_inherits WHERE inhrelid = to_regclass($1)";
    return (await this.session.query(sql, [this.nameOf("orbit")])).rowCount === 1;
  }

  async attach(): Promise<void> {
    if (await this.areAttached()) return;
    // The columns have few values, or even ones, so a smaller sample tells the planner enough.
    await this.session.query("SET LOCAL default_statistics_target = 30");
    for (const table of TABLES) {
      await this.session.query(`
        ALTER TABLE ${this.nameOf(table)} ADD PRIMARY KEY USING INDEX ${table}_${this.n}_key;
        ALTER TABLE ${this.nameOf(table)} RESET (autovacuum_enabled);
        ANALYZE ${this.nameOf(table)}`);
    }
    for (const table of TABLES) {
      await this.session.query(
        `ALTER TABLE ${table} ATTACH PARTITION ${this.nameOf(table)} FOR VALUES IN (${this.n})`,
      );
    }
  }

  /**
   * Dropping attached tables takes a lock that a reader of any n holds. Then they stay, and the
   * answer is false: without a catalogue that is STORED, neither the API nor the views show them.
   */
  async drop(): Promise<boolean> {
    const { session } = this;
    const drop = `DROP TABLE IF EXISTS ${TABLES.map((table) => this.nameOf(table)).join()}`;
    if (!(await this.areAttached())) return session.query(drop).then(() => true);
    const { rows } = await session.query<{ lock_timeout: string }>("SHOW lock_timeout");
    try {
      // Briefly, since readers queue up behind a waiter.
      await session.query(`
        SAVEPOINT before_drop; SET LOCAL lock_timeout = '100ms'; ${drop};
        SET LOCAL lock_timeout = '${rows[0].lock_timeout}'`);
      return true;
    } catch (error) {
      if (codeOf(error) !== SQL_STATE.lockNotAvailable) throw error;
      await session.query("ROLLBACK TO before_drop");
      return false;
    }
  }
}

/** The sizes whose tables have outlived their catalogue. */
export const LEFT_OVER = `
  SELECT n FROM (
    SELECT substring(relname FROM '\\d+$')::int AS n FROM pg_inherits JOIN pg_class ON oid = inhrelid
    WHERE inhparent = 'orbit'::regclass
  ) AS attached
  WHERE n NOT IN (SELECT n FROM catalogue WHERE state <> 'FAILED')`;
