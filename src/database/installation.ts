import pg from "pg";
import { type Schemas, USUAL_SCHEMAS } from "./address.js";
import type { Session } from "./sessions.js";
import { SetupError } from "./setupError.js";

const FIRST_MIGRATION = "20261220000000_tables";
/** On the record of migrations, where we made it with `?schema=` in mind. The first release ignored that. */
const MARK = "chordal-atlas";
const SCHEMA_NAME = /^[\p{L}\d_-]+$/u;
const LONGEST_NAME = 63 - "_atlas_partitions".length;

export const ELSEWHERE = "Add ?schema=chordal_atlas to DATABASE_URL, or use another database.";

export interface Applied {
  readonly name: string;
  readonly checksum: string;
  readonly isDone: boolean;
}

export interface Installation {
  readonly schemas: Schemas;
  readonly applied: readonly Applied[];
}

const recordOf = (schema: string): string => `${pg.escapeIdentifier(schema)}._prisma_migrations`;

/** A record that we may not read is not ours. */
async function recordIn(
  session: Session,
  schema: string,
): Promise<{ applied: Applied[]; isMarked: boolean }> {
  const { rows } = await session.query<{ mark: string | null }>(
    `SELECT obj_description(c.oid, 'pg_class') AS mark FROM pg_class c JOIN pg_namespace s ON s.oid = relnamespace
     WHERE nspname = $1 AND relname = '_prisma_migrations'
       AND has_schema_privilege(s.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')`,
    [schema],
  );
  if (rows.length === 0) return { applied: [], isMarked: false };
  const applied = await session.query<Applied>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AND rolled_back_at IS NULL AS "isDone"
     FROM ${recordOf(schema)} ORDER BY 1`,
  );
  return { applied: applied.rows, isMarked: rows[0].mark === MARK };
}

const isOurs = (applied: readonly Applied[]): boolean =>
  applied.some(({ name }) => name === FIRST_MIGRATION);

/** Where our tables are, or will be. It changes nothing. */
export async function findInstallation(session: Session, wanted: string): Promise<Installation> {
  if (!SCHEMA_NAME.test(wanted) || Buffer.byteLength(wanted) > LONGEST_NAME) {
    throw new SetupError(
      `The schema of DATABASE_URL takes up to ${LONGEST_NAME} letters, digits, _ and -.`,
    );
  }
  const { applied } = await recordIn(session, wanted);
  if (!isOurs(applied)) {
    const usual = await recordIn(session, USUAL_SCHEMAS.tables);
    if (isOurs(usual.applied) && !usual.isMarked) {
      return { schemas: USUAL_SCHEMAS, applied: usual.applied };
    }
    if (applied.length > 0) {
      throw new SetupError(
        `The schema ${wanted} belongs to another application: its _prisma_migrations has ${JSON.stringify(applied[0].name)}. ${ELSEWHERE}`,
      );
    }
  }

  // The views keep their usual schema unless something else had it first.
  const own = {
    tables: wanted,
    views: `${wanted}_atlas`,
    partitions: `${wanted}_atlas_partitions`,
  };
  const { rows } = await session.query<{ name: string }>(
    "SELECT nspname AS name FROM pg_namespace",
  );
  const taken = new Set(rows.map(({ name }) => name)).add(wanted);
  const needsOwn = isOurs(applied)
    ? taken.has(own.partitions)
    : taken.has(USUAL_SCHEMAS.views) || taken.has(USUAL_SCHEMAS.partitions);
  return { schemas: needsOwn ? own : { ...USUAL_SCHEMAS, tables: wanted }, applied };
}

/** The record that `prisma migrate` keeps, so that either can follow the other. */
export async function createRecord(session: Session, schema: string): Promise<void> {
  // CREATE SCHEMA IF NOT EXISTS would ask for a right that is not needed.
  const { rowCount } = await session.query("SELECT FROM pg_namespace WHERE nspname = $1", [schema]);
  if (rowCount === 0) await session.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
  await session.query(`
    CREATE TABLE IF NOT EXISTS ${recordOf(schema)} (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    );
    COMMENT ON TABLE ${recordOf(schema)} IS '${MARK}'`);
}
