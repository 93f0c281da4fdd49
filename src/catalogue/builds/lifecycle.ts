import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../../database/database.js";
import { codeOf, isAway, SQL_STATE } from "../../database/failures.js";
import { inTransaction, LOCKS, type Session, withSession } from "../../database/sessions.js";
import { messageOf } from "../../database/setupError.js";
import { onThisThread } from "../shards/enumerator.js";
import { createPartitions, dropPartitions } from "./partitions.js";
import { type Build, bytesNeeded, checkStorable, stagesOf } from "./plan.js";
import { enqueue, removeJobs } from "./queue.js";
import { perform } from "./steps.js";

/*
 * Each change of a catalogue's state is one transaction under the catalogue's exclusive lock.
 * The steps of a build share that lock.
 */

const LOCK_PATIENCE_MILLISECONDS = 30_000;

async function lock(session: Session, n: number): Promise<void> {
  await session.query("SELECT pg_advisory_xact_lock($1, $2)", [LOCKS.catalogue, n]);
}

async function currentBuild(
  session: Session,
  n: number,
): Promise<{ build: number; state: string } | undefined> {
  const sql = "SELECT build, state FROM catalogue WHERE n = $1";
  return (await session.query<{ build: number; state: string }>(sql, [n])).rows.at(0);
}

async function erase(session: Session, n: number): Promise<void> {
  await dropPartitions(session, n);
  await removeJobs(session, n);
  await session.query("DELETE FROM catalogue WHERE n = $1", [n]);
}

async function begin(session: Session, n: number): Promise<Build> {
  await erase(session, n);
  await createPartitions(session, n);
  const sql = "INSERT INTO catalogue (n, state) VALUES ($1, 'QUEUED') RETURNING n, build";
  return (await session.query<Build>(sql, [n])).rows[0];
}

async function recordFailure(session: Session, n: number, reason: string): Promise<void> {
  await erase(session, n);
  await session.query("INSERT INTO catalogue (n, state, failure) VALUES ($1, 'FAILED', $2)", [
    n,
    `The build of the ${n}-gon failed: ${reason}.`,
  ]);
}

/** Better to refuse than to fill the disk under PostgreSQL's log, which stops the server. */
async function lackOfRoom(database: Database, n: number): Promise<string | null> {
  const [free, needed] = [await database.freeBytes(), bytesNeeded(n)];
  const megabytes = (bytes: number): number => Math.ceil(bytes / 1e6);
  return free >= needed
    ? null
    : `no space left on the disk: it needs ${megabytes(needed)} MB, and ${megabytes(free)} MB are free`;
}

/** Ends the steps under way. Waits for locks in short tries, since readers queue up behind a waiter. */
async function interrupting(session: Session, n: number, work: () => Promise<void>): Promise<void> {
  for (const deadline = Date.now() + LOCK_PATIENCE_MILLISECONDS; ; await sleep(50)) {
    try {
      return await inTransaction(session, async () => {
        await session.query("SET LOCAL lock_timeout = '300ms'");
        await session.query(
          `SELECT pg_terminate_backend(pid) FROM pg_locks
           WHERE locktype = 'advisory' AND mode = 'ShareLock' AND granted AND classid = $1 AND objid = $2
             AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
          [LOCKS.catalogue, n],
        );
        await lock(session, n);
        await work();
      });
    } catch (error) {
      if (codeOf(error) !== SQL_STATE.lockNotAvailable || Date.now() > deadline) throw error;
    }
  }
}

/** Queues a build, unless the catalogue is stored or on its way. */
export async function requestBuild(database: Database, n: number): Promise<void> {
  checkStorable(n);
  await withSession(database.url, async (session) => {
    const isWanted = async (): Promise<boolean> =>
      ((await currentBuild(session, n))?.state ?? "FAILED") === "FAILED";
    if (!(await isWanted())) return;
    await inTransaction(session, async () => {
      await lock(session, n);
      if (!(await isWanted())) return;
      const shortage = await lackOfRoom(database, n);
      if (shortage) await recordFailure(session, n, shortage);
      else await enqueue(session, await begin(session, n), stagesOf(n)[0]);
    });
  });
}

/** Stores a small catalogue here and now, in one transaction, rather than wait behind the queue. */
export async function storeNow(database: Database, n: number): Promise<void> {
  await withSession(database.url, (session) =>
    inTransaction(session, async () => {
      await lock(session, n);
      if ((await currentBuild(session, n))?.state === "STORED") return;
      const shortage = await lackOfRoom(database, n);
      if (shortage) return recordFailure(session, n, shortage);
      await session.query("SAVEPOINT before_build");
      try {
        await begin(session, n);
        for (const step of stagesOf(n).flat()) await perform(session, n, step, onThisThread);
      } catch (error) {
        if (isAway(error)) throw error;
        await session.query("ROLLBACK TO before_build");
        await recordFailure(session, n, messageOf(error));
      }
    }),
  );
}

export async function dropCatalogue(database: Database, n: number): Promise<void> {
  await withSession(database.url, (session) => interrupting(session, n, () => erase(session, n)));
}

/** Removes what a build has made, and leaves the reason. Does nothing if the build is already over. */
export async function failBuild(
  database: Database,
  { n, build }: Build,
  reason: string,
): Promise<void> {
  await withSession(database.url, async (session) => {
    const isUnderWay = async (): Promise<boolean> => {
      const current = await currentBuild(session, n);
      return current?.build === build && current.state !== "STORED";
    };
    if (!(await isUnderWay())) return;
    await interrupting(session, n, async () => {
      if (await isUnderWay()) await recordFailure(session, n, reason);
    });
  });
}
