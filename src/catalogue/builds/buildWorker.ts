import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type JobHelpers, run } from "graphile-worker";
import type { Logger } from "pino";
import type { Database } from "../../database/database.js";
import { describeFault, isAway } from "../../database/failures.js";
import { silentQueue } from "../../database/migrate.js";
import { createPool, withSession } from "../../database/sessions.js";
import { messageOf } from "../../database/setupError.js";
import { onWorkerThreads } from "../shards/enumerator.js";
import { failBuild } from "./lifecycle.js";
import { enqueue, RELEASE_ABANDONED_JOBS, sessionNameOf, type StepJob, TASK } from "./queue.js";
import { runStep } from "./steps.js";

const CONCURRENCY = Math.min(availableParallelism(), 4);
const SWEEP_MILLISECONDS = 2_000;
/** A step that keeps taking its worker or the server down must not do so for ever. */
const MOST_ATTEMPTS = 6;

/** Works on the queue's build jobs until stopped, through any outage of the database. */
export class BuildWorker {
  readonly #stopping = new AbortController();
  readonly #stopped = new Promise((resolve) =>
    this.#stopping.signal.addEventListener("abort", resolve),
  );
  readonly #enumerator = onWorkerThreads(CONCURRENCY);
  readonly #loops: Promise<unknown>;

  constructor(
    private readonly database: Database,
    private readonly log: Logger,
  ) {
    // The queue does not await its record of a job's end, so an outage there would end the process.
    // The job then stays locked until the sweep below releases it.
    process.on("unhandledRejection", this.#report);
    this.#loops = Promise.all([
      this.#repeat(() => this.#runQueue()),
      this.#repeat(() => database.prisma.$executeRawUnsafe(RELEASE_ABANDONED_JOBS)),
    ]);
  }

  /** Steps under way are rolled back and queued again. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#loops;
  }

  readonly #report = (error: unknown): void => {
    if (!isAway(error)) this.log.warn({ fault: describeFault(error) }, "background work failed");
  };

  async #repeat(work: () => Promise<unknown>): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      await work().catch(this.#report);
      await sleep(SWEEP_MILLISECONDS, undefined, { signal }).catch(() => undefined);
    }
  }

  /** Ends when we stop, or when the queue gives up on the database. */
  async #runQueue(): Promise<void> {
    const pgPool = createPool(this.database.url, { max: CONCURRENCY + 2 });
    try {
      const runner = await run({
        pgPool,
        concurrency: CONCURRENCY,
        pollInterval: 1_000,
        noHandleSignals: true,
        parsedCronItems: [],
        logger: silentQueue,
        taskList: { [TASK]: (payload, helpers) => this.#work(payload as StepJob, helpers) },
      });
      await Promise.race([this.#stopped, runner.promise]);
      await runner.stop().catch(() => undefined);
    } finally {
      await pgPool.end();
    }
  }

  async #work(job: StepJob, { job: { id, attempts } }: JobHelpers): Promise<void> {
    const { url } = this.database;
    const { signal } = this.#stopping;
    const attempt = (): Promise<void> =>
      withSession(url, (session) => runStep(session, job, this.#enumerator), {
        name: sessionNameOf(id),
        signal,
      });
    try {
      if (attempts > MOST_ATTEMPTS) {
        throw new Error(`its step "${job.step}" was cut off ${MOST_ATTEMPTS} times`);
      }
      // A dying server can fail a step with any error; the second try shows whether it is away.
      // And a drop cuts off the steps under way; the second try finds the build gone, and so ends the job.
      await attempt().catch(attempt);
      this.log.info(job, "build step done");
    } catch (error) {
      if (signal.aborted) {
        return withSession(url, (session) => enqueue(session, job, [{ name: job.step }]));
      }
      if (isAway(error)) throw error;
      this.log.error({ ...job, reason: messageOf(error) }, "build failed");
      await failBuild(this.database, job, messageOf(error));
    }
  }
}
