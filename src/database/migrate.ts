import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { Logger, runMigrations } from "graphile-worker";
import { createPool, inTransaction, LOCKS, type Session, withSession } from "./sessions.js";
import { SetupError } from "./setupError.js";

const FOLDER = new URL("../../prisma/migrations/", import.meta.url);
/** Before this, every role may create tables, the read-only one included. */
const OLDEST_POSTGRESQL = 15;

/** The queue's own messages hold stack traces; what matters of them is logged by us. */
export const silentQueue = new Logger(() => () => undefined);

interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

function shippedMigrations(): Migration[] {
  return readdirSync(FOLDER)
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(new URL(`${name}/migration.sql`, FOLDER), "utf8").replaceAll(
        "\r\n",
        "\n",
      );
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

/** Keeps the record that `prisma migrate` keeps, so either can follow the other. */
async function appliedChecksums(session: Session): Promise<Map<string, string>> {
  await session.query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
  const { rows } = await session.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  return new Map(rows.map(({ name, checksum }) => [name, checksum]));
}

async function checkVersion(session: Session): Promise<void> {
  const { rows } = await session.query<{ major: number }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major",
  );
  if (rows[0].major < OLDEST_POSTGRESQL) {
    throw new SetupError(
      `DATABASE_URL names PostgreSQL ${rows[0].major}; ${OLDEST_POSTGRESQL} or later is needed.`,
    );
  }
}

/** Brings our tables and the job queue's up to date. Processes that start together take turns. */
export async function migrate(url: string): Promise<void> {
  await withSession(url, async (session) => {
    await checkVersion(session);
    await session.query("SELECT pg_advisory_lock($1, 0)", [LOCKS.migration]);
    const shipped = shippedMigrations();
    const applied = await appliedChecksums(session);
    for (const [name, checksum] of applied) {
      const known = shipped.find((migration) => migration.name === name);
      if (!known) {
        throw new SetupError(
          `The database is newer than this program: it has the migration ${name}. Upgrade chordal-atlas, or use another database.`,
        );
      }
      if (known.checksum !== checksum) {
        throw new SetupError(
          `The migration ${name} differs from the one this database had. Reinstall chordal-atlas.`,
        );
      }
    }

    for (const { name, sql, checksum } of shipped.filter(({ name }) => !applied.has(name))) {
      await inTransaction(session, async () => {
        await session.query(sql);
        await session.query(
          `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
           VALUES ($1, $2, $3, now(), 1)`,
          [randomUUID(), checksum, name],
        );
      });
    }

    const pgPool = createPool(url, { max: 2 });
    await runMigrations({ pgPool, logger: silentQueue }).finally(() => pgPool.end());
  });
}
