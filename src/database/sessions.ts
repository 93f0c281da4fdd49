import pg from "pg";

export type Session = pg.Client;

const CONNECT_MILLISECONDS = 5_000;
const QUEUE_MILLISECONDS = 30_000;

/** First keys of our advisory locks. */
export const LOCKS = { migration: 0xa71a50, catalogue: 0xa71a51, reader: 0xa71a52 } as const;

export function connectionSettings(url: string, name = "chordal-atlas"): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: name,
    connectionTimeoutMillis: CONNECT_MILLISECONDS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** Makes the server give up on a client that has died or vanished, even in mid-statement. */
export async function configure(session: pg.ClientBase, statementSeconds: number): Promise<void> {
  await session.query(`
    SET statement_timeout = '${statementSeconds}s';
    SET search_path = public; SET jit = off; SET work_mem = '64MB'; SET random_page_cost = 1.1;
    SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
    DO $$ BEGIN
      SET client_connection_check_interval = '1s';
    EXCEPTION WHEN invalid_parameter_value THEN NULL; -- Windows cannot check
    END $$`);
}

/** A lost connection fails the statement that uses it; unheard, it would also end the process. */
export function ignoreLoss(source: pg.ClientBase | pg.Pool): void {
  (source as NodeJS.EventEmitter).on("error", () => undefined);
}

export function createPool(url: string, settings: pg.PoolConfig): pg.Pool {
  // The pool has one timeout for connecting and for waiting in line; the line may take longer.
  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super({ ...connectionSettings(url), query_timeout: config?.query_timeout });
    }
  }
  const pool = new pg.Pool({ Client, connectionTimeoutMillis: QUEUE_MILLISECONDS, ...settings });
  ignoreLoss(pool);
  return pool.on("connect", ignoreLoss);
}

export interface SessionOptions {
  readonly name?: string;
  readonly signal?: AbortSignal;
}

/** A connection of its own, with no time limit, so that long work never starves the pool. */
export async function withSession<T>(
  url: string,
  work: (session: Session) => Promise<T>,
  { name, signal }: SessionOptions = {},
): Promise<T> {
  const session = new pg.Client(connectionSettings(url, name));
  const end = (): Promise<void> => session.end().catch(() => undefined);
  const abort = (): void => void end();
  ignoreLoss(session);
  try {
    await session.connect();
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    await configure(session, 0);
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
