import { createHash, randomBytes } from "node:crypto";
import pg from "pg";
import { type DatabaseAddress, USUAL_SCHEMAS } from "./address.js";
import { codeOf, SQL_STATE, STATEMENT_SECONDS } from "./failures.js";
import { inTransaction, LOCKS, type Session, withSession } from "./sessions.js";
import { messageOf, SetupError } from "./setupError.js";
import { forLibpq, readUrl, writeUrl } from "./url.js";

interface Login {
  readonly user: string;
  readonly password: string;
  readonly dbname: string;
}

/** Roles belong to the whole server and are not in a dump, so this makes what is missing. */
async function ensureReader(session: Session, resetsLogin: boolean): Promise<Login> {
  const { tables, views } = session.schemas;
  await session.query("SELECT pg_advisory_xact_lock($1, 0)", [LOCKS.reader]);
  const { dbname } = (
    await session.query<{ dbname: string }>("SELECT current_database() AS dbname")
  ).rows[0];
  const owner = tables === USUAL_SCHEMAS.tables ? dbname : `${dbname}\0${tables}`;
  const user = `atlas_reader_${createHash("sha256").update(owner).digest("hex").slice(0, 8)}`;
  const made = await session.query("INSERT INTO reader VALUES ($1, $2) ON CONFLICT DO NOTHING", [
    user,
    randomBytes(24).toString("hex"),
  ]);
  const { rows } = await session.query<{ password: string; exists: boolean }>(
    "SELECT password, to_regrole(role) IS NOT NULL AS exists FROM reader WHERE role = $1",
    [user],
  );
  const { password, exists } = rows[0];
  const schema = pg.escapeIdentifier(views);
  if (!exists) await session.query(`CREATE ROLE ${user}`);
  if (!exists || made.rowCount === 1 || resetsLogin) {
    await session.query(`
      ALTER ROLE ${user} LOGIN CONNECTION LIMIT 20 VALID UNTIL 'infinity' PASSWORD ${pg.escapeLiteral(password)};
      ALTER ROLE ${user} SET search_path = ${schema};
      ALTER ROLE ${user} SET default_transaction_read_only = on;
      ALTER ROLE ${user} SET work_mem = '64MB';
      ALTER ROLE ${user} SET statement_timeout = '${STATEMENT_SECONDS}s';
      ALTER ROLE ${user} SET idle_in_transaction_session_timeout = '10min'`);
  }
  const connects = await session.query("SELECT WHERE has_database_privilege($1, $2, 'CONNECT')", [
    user,
    dbname,
  ]);
  if (connects.rowCount === 0) {
    await session.query(`GRANT CONNECT ON DATABASE ${pg.escapeIdentifier(dbname)} TO ${user}`);
  }
  await session.query(`
    GRANT USAGE ON SCHEMA ${schema} TO ${user};
    GRANT SELECT ON ALL TABLES IN SCHEMA ${schema} TO ${user}`);
  return { user, password, dbname };
}

async function loginAddress(
  owner: DatabaseAddress,
  resetsLogin: boolean,
): Promise<DatabaseAddress> {
  try {
    const login = await withSession(owner, (session) =>
      inTransaction(session, () => ensureReader(session, resetsLogin)),
    );
    const parameters = forLibpq(readUrl(owner.url));
    // The owner's settings, such as a search_path, would override the role's.
    const options = parameters.options?.replace(/(?:^|\s)(?:-c\s*|--)(?:\\.|\S)+/g, "").trim();
    return { ...owner, url: writeUrl({ ...parameters, ...login, options }) };
  } catch (error) {
    if (codeOf(error) !== SQL_STATE.insufficientPrivilege) throw error;
    throw new SetupError(
      `The user of DATABASE_URL cannot set up the read-only role: ${messageOf(error)}. Grant it CREATEROLE.`,
    );
  }
}

/** The address of a role that can read the views, and nothing else. Its URL is one that psql takes. */
export async function readerAddress(owner: DatabaseAddress): Promise<DatabaseAddress> {
  const logIn = async (resetsLogin: boolean): Promise<DatabaseAddress> => {
    const reader = await loginAddress(owner, resetsLogin);
    return withSession(reader, () => Promise.resolve(reader));
  };
  try {
    // After a restore, the password on record is not the role's.
    return await logIn(false).catch((error: unknown) => {
      if (codeOf(error).startsWith("28")) return logIn(true);
      throw error;
    });
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`The read-only role cannot connect: ${messageOf(error)}.`);
  }
}
