import { EventEmitter, once } from "node:events";
import { availableParallelism } from "node:os";
import type { Logger } from "pino";
import type { Connections } from "../../database/connections.js";
import { describeFault, isAway } from "../../database/failures.js";
import { type Session, withSession } from "../../database/sessions.js";
import { messageOf } from "../../database/setupError.js";
import { onWorkerThreads } from "../shards/enumerator.js";
import { failBuild, removeLeftovers } from "./lifecycle.js";
import { type Build, dueSteps, type Step } from "./plan.js";
import { claim, countAttempt, runStep } from "./steps.js";

const CONCURRENCY = Math.min(availableParallelism(), 4);
const POLL_MILLISECONDS = 500;
const SWEEP_MILLISECONDS = 5_000;

interface Job extends Build {
  readonly step: Step;
}

const nameOf = ({ build, step }: Job): string => `${build} ${step.name}`;

/**
 * Works on builds until stopped, through any outage of the database. There is no list of jobs:
 * the steps that are due follow from those on record, and an advisory lock claims one.
 */
export class BuildWorker {
  readonly #stopping = new AbortController();
  readonly #events = new EventEmitter();
  readonly #underWay = new Map<string, Promise<void>>();
  /** Steps that another worker held, or that failed, since the last pause. */
  readonly #passedOver = new Set<string>();
  readonly #loop: Promise<void>;
  #isWoken = false;

  constructor(
    private readonly database: Connections,
    private readonly log: Pick<Logger, "info" | "warn" | "error">,
    /** One thread makes rows faster than several sessions take them. */
    private readonly enumerator = onWorkerThreads(1),
  ) {
    this.#loop = this.#run();
  }

  /** Looks for work now, rather than at the next poll. */
  wake(): void {
    this.#isWoken = true;
    this.#events.emit("wake");
  }

  /** Resolves when a step ends, or at the next poll. */
  async stirred(): Promise<void> {
    await once(this.#events, "wake");
  }

  /** Steps under way are rolled back, for the next worker. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    this.wake();
    await this.#loop;
    await Promise.all(this.#underWay.values());
  }

  readonly #report = (error: unknown): void => {
    if (!isAway(error)) this.log.warn({ fault: describeFault(error) }, "background work failed");
  };

  async #run(): Promise<void> {
    for (let swept = -Infinity, polled = 0; !this.#stopping.signal.aborted;) {
      this.#isWoken = false;
      if (performance.now() - polled >= POLL_MILLISECONDS) {
        this.#passedOver.clear();
        polled = performance.now();
      }
      await this.#startDueSteps().catch(this.#report);
      if (performance.now() - swept > SWEEP_MILLISECONDS) {
        await removeLeftovers(this.database).catch(this.#report);
        swept = performance.now();
      }
      if (this.#isWoken) continue;
      const timer = setTimeout(() => this.wake(), POLL_MILLISECONDS);
      await this.stirred();
      clearTimeout(timer);
    }
  }

  /** Smaller catalogues go first. */
  async #startDueSteps(): Promise<void> {
    // One that ends during the query may not be on record in its answer.
    const taken = new Set([...this.#underWay.keys(), ...this.#passedOver]);
    const { rows: builds } = await this.database.pool.query<Build & { done: string[] }>(`
      SELECT n, build, ARRAY(SELECT name FROM build_step WHERE build = catalogue.build) AS done
      FROM catalogue WHERE state IN ('QUEUED', 'BUILDING') ORDER BY n`);
    const jobs = builds
      .flatMap(({ n, build, done }) => dueSteps(n, done).map((step) => ({ n, build, step })))
      .filter((job) => !taken.has(nameOf(job)));
    if (this.#stopping.signal.aborted) return;
    for (const job of jobs.slice(0, CONCURRENCY - this.#underWay.size)) {
      const work = this.#work(job).catch(this.#report);
      this.#underWay.set(
        nameOf(job),
        work.then(() => this.#finish(job)),
      );
    }
  }

  #finish(job: Job): void {
    this.#underWay.delete(nameOf(job));
    this.#passedOver.add(nameOf(job));
    this.wake();
  }

  async #work(job: Job): Promise<void> {
    const { n, build, step } = job;
    const { address } = this.database;
    const { signal } = this.#stopping;
    let isCounted = false;
    const run = async (session: Session): Promise<boolean> =>
      (isCounted = await claim(session, job, step)) && runStep(session, job, step, this.enumerator);
    const attempt = (): Promise<boolean> => withSession(address, run, signal);
    try {
      // A dying server can fail a step with any error; the second try shows whether it is away.
      // And a drop cuts off the steps under way; the second try finds the build gone.
      const isDone = await attempt().catch(attempt);
      if (isDone) this.log.info({ n, build, step: step.name }, "build step done");
    } catch (error) {
      if (signal.aborted) {
        if (isCounted) {
          await withSession(address, (session) => countAttempt(session, job, step, -1));
        }
      } else if (!isAway(error)) {
        this.log.error({ n, build, step: step.name, reason: messageOf(error) }, "build failed");
        await failBuild(this.database, job, messageOf(error));
      }
    }
  }
}
