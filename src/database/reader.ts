import { createHash, randomBytes } from "node:crypto";
import { codeOf, SQL_STATE, STATEMENT_SECONDS } from "./failures.js";
import { inTransaction, LOCKS, type Session, withSession } from "./sessions.js";
import { SetupError } from "./setupError.js";

interface Login {
  role: string;
  password: string;
}

/** Roles belong to the whole server and are not in a dump, so this makes what is missing. */
async function ensureReader(session: Session): Promise<Login> {
  await session.query("SELECT pg_advisory_xact_lock($1, 0)", [LOCKS.reader]);
  const named = await session.query<{ name: string }>("SELECT current_database() AS name");
  const role = `atlas_reader_${createHash("sha256").update(named.rows[0].name).digest("hex").slice(0, 8)}`;
  const made = await session.query("INSERT INTO reader VALUES ($1, $2) ON CONFLICT DO NOTHING", [
    role,
    randomBytes(24).toString("hex"),
  ]);
  const { rows } = await session.query<Login & { exists: boolean }>(
    "SELECT *, to_regrole(role) IS NOT NULL AS exists FROM reader WHERE role = $1",
    [role],
  );
  const { password, exists } = rows[0];
  if (!exists) await session.query(`CREATE ROLE ${role}`);
  if (!exists || made.rowCount === 1) {
    await session.query(`
      ALTER ROLE ${role} LOGIN CONNECTION LIMIT 20 PASSWORD ${session.escapeLiteral(password)};
      ALTER ROLE ${role} SET search_path = atlas;
      ALTER ROLE ${role} SET default_transaction_read_only = on;
      ALTER ROLE ${role} SET work_mem = '64MB';
      ALTER ROLE ${role} SET statement_timeout = '${STATEMENT_SECONDS}s';
      ALTER ROLE ${role} SET idle_in_transaction_session_timeout = '10min'`);
  }
  await session.query(`
    GRANT USAGE ON SCHEMA atlas TO ${role};
    GRANT SELECT ON ALL TABLES IN SCHEMA atlas TO ${role}`);
  return { role, password };
}

/** The URL of a role that can read the views, and nothing else. */
export async function readerUrl(ownerUrl: string): Promise<string> {
  try {
    const { role, password } = await withSession(ownerUrl, (session) =>
      inTransaction(session, () => ensureReader(session)),
    );
    const url = new URL(ownerUrl);
    for (const name of ["user", "password"]) url.searchParams.delete(name);
    if (url.host) Object.assign(url, { username: role, password });
    else url.search += `&user=${role}&password=${password}`;
    return url.href;
  } catch (error) {
    if (codeOf(error) !== SQL_STATE.insufficientPrivilege) throw error;
    throw new SetupError(
      "The user of DATABASE_URL cannot create the read-only role. Grant it CREATEROLE.",
    );
  }
}
