import { createHash } from "node:crypto";
import pg from "pg";
import { type DatabaseAddress, type Schemas, USUAL_SCHEMAS } from "./address.js";
import { tlsOf } from "./tls.js";
import { readUrl } from "./url.js";

const CONNECT_SECONDS = 5;
const QUEUE_MILLISECONDS = 30_000;

/** First keys of our advisory locks. */
export const LOCKS = {
  migration: 0xa71a50,
  catalogue: 0xa71a51,
  reader: 0xa71a52,
  step: 0xa71a53,
  census: 0xa71a54,
} as const;

/** What we rely on, whatever the server, the database, the role or the URL has set. */
const SETTINGS = {
  lock_timeout: "0",
  idle_in_transaction_session_timeout: "0",
  idle_session_timeout: "0",
  transaction_timeout: "0",
  default_transaction_isolation: "read committed",
  standard_conforming_strings: "on",
  array_nulls: "on",
  extra_float_digits: "1",
  enable_partition_pruning: "on",
  jit: "off",
  work_mem: "64MB",
  random_page_cost: "1.1",
  // The server gives up on a client that has died or vanished, even in mid-statement.
  tcp_keepalives_idle: "15",
  tcp_keepalives_interval: "5",
  tcp_keepalives_count: "3",
  client_connection_check_interval: "1s",
};

/** A connection that knows which installation it is for. */
export class Session extends pg.Client {
  readonly schemas: Schemas;

  constructor({ url, schemas = USUAL_SCHEMAS }: DatabaseAddress, queryMilliseconds?: number) {
    const parameters = readUrl(url);
    const config = {
      host: parameters.hostaddr ?? parameters.host,
      port: Number(parameters.port ?? 5432),
      user: parameters.user,
      password: parameters.password,
      database: parameters.dbname,
      options: parameters.options,
      application_name: parameters.application_name ?? "chordal-atlas",
      ssl: tlsOf(parameters),
      sslnegotiation: parameters.sslnegotiation,
      enableChannelBinding: parameters.channel_binding === "require",
      connectionTimeoutMillis: 1000 * Number(parameters.connect_timeout ?? CONNECT_SECONDS),
      query_timeout: queryMilliseconds,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    };
    super(config as pg.ClientConfig);
    this.schemas = schemas;
    // A lost connection fails the statement that uses it; unheard, it would also end the process.
    this.on("error", () => undefined);
  }

  async configure(statementSeconds: number, searchPath = this.schemas.tables): Promise<void> {
    // A setting that this version or this system lacks is passed over.
    const settings = Object.entries(SETTINGS).map(([name, value]) => `('${name}', '${value}')`);
    await this.query(`
      SET statement_timeout = '${statementSeconds}s';
      SET search_path = ${pg.escapeIdentifier(searchPath)};
      SELECT set_config(name, value, false) FROM (VALUES ${settings.join()}) AS wanted (name, value)
      WHERE current_setting(name, true) IS NOT NULL
        AND (name <> 'client_connection_check_interval' OR version() !~ 'Visual C|msvc|mingw');
      SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`);
  }

  /** The keys of an advisory lock. They differ between the installations in one database. */
  lockKeys(kind: keyof typeof LOCKS, name: string | number): [number, number] {
    const { tables } = this.schemas;
    if (typeof name === "number" && tables === USUAL_SCHEMAS.tables) return [LOCKS[kind], name];
    return [
      LOCKS[kind],
      createHash("sha256").update(`${tables} ${name}`).digest().readUInt32BE() >>> 1,
    ];
  }
}

export function createPool(
  address: DatabaseAddress,
  connections: number,
  statementSeconds: number,
  silenceSeconds: number,
): pg.Pool {
  // The pool has one timeout for connecting and for waiting in line; the line may take longer.
  class Client extends Session {
    constructor() {
      super(address, silenceSeconds * 1000);
    }
  }
  return new pg.Pool({
    Client,
    max: connections,
    connectionTimeoutMillis: QUEUE_MILLISECONDS,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types do not say so
    onConnect: (session) => (session as Session).configure(statementSeconds),
  }).on("error", () => undefined);
}

/** A connection of its own, with no time limit, so that long work never starves the pool. */
export async function withSession<T>(
  address: DatabaseAddress,
  work: (session: Session) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const session = new Session(address);
  const end = (): Promise<void> => session.end().catch(() => undefined);
  const abort = (): void => void end();
  try {
    await session.connect();
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    await session.configure(0);
    return await work(session);
  } finally {
    signal?.removeEventListener("abort", abort);
    await end();
  }
}

export async function inTransaction<T>(session: Session, work: () => Promise<T>): Promise<T> {
  await session.query("BEGIN");
  try {
    const result = await work();
    await session.query("COMMIT");
    return result;
  } catch (error) {
    await session.query("ROLLBACK").catch(() => undefined);
    throw error;
  }
}

export async function insertAll(
  session: Session,
  table: string,
  rows: readonly object[],
): Promise<void> {
  await session.query(
    `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`,
    [JSON.stringify(rows)],
  );
}
