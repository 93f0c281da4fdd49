import { inTransaction, LOCKS, type Session } from "../../database/sessions.js";
import type { Enumerator } from "../shards/enumerator.js";
import { loadShard } from "./load.js";
import { createIndex } from "./partitions.js";
import { type Build, stagesOf, type Step } from "./plan.js";
import { publish } from "./publish.js";
import { enqueue, type StepJob } from "./queue.js";

export function perform(
  session: Session,
  n: number,
  step: Step,
  enumerator: Enumerator,
): Promise<void> {
  switch (step.kind) {
    case "load":
      return loadShard(session, n, step.range, enumerator);
    case "index":
      return createIndex(session, n, step.index);
    case "publish":
      return publish(session, n, enumerator);
  }
}

/**
 * Runs a queued step at most once. Its work, the record of it, and the jobs that follow from it
 * are one transaction, so a crash at any moment loses only the step under way.
 */
export async function runStep(
  session: Session,
  job: StepJob,
  enumerator: Enumerator,
): Promise<void> {
  const { n, build } = job;
  await session.query(
    "UPDATE catalogue SET state = 'BUILDING' WHERE build = $1 AND state = 'QUEUED'",
    [build],
  );
  await inTransaction(session, async () => {
    await session.query("SELECT pg_advisory_xact_lock_shared($1, $2)", [LOCKS.catalogue, n]);
    // A second worker with the same step waits here for the first.
    await session.query("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", [
      `${build} ${job.step}`,
    ]);
    const claimed = await session.query(
      `INSERT INTO build_step SELECT build, $2 FROM catalogue WHERE build = $1 AND state = 'BUILDING'
       ON CONFLICT DO NOTHING`,
      [build, job.step],
    );
    if (claimed.rowCount === 0) return;
    const stages = stagesOf(n);
    const stage = stages.findIndex((steps) => steps.some(({ name }) => name === job.step));
    const step = stages[stage]?.find(({ name }) => name === job.step);
    if (!step) throw new Error("it was begun by another release");
    await perform(session, n, step, enumerator);
    if (step.kind === "publish") return;
    const dueSteps = stages.slice(0, stage + 1).flat().length;
    if ((await recordProgress(session, job, step)) === dueSteps) {
      await enqueue(session, job, stages[stage + 1]);
    }
  });
}

/** Returns how many steps are done, this one included. */
async function recordProgress(session: Session, { build }: Build, step: Step): Promise<number> {
  // The row lock makes finishing steps take turns, so exactly one of them sees the stage complete.
  await session.query("UPDATE catalogue SET progress = progress + $2 WHERE build = $1", [
    build,
    step.share,
  ]);
  const done = await session.query("SELECT FROM build_step WHERE build = $1", [build]);
  return done.rows.length;
}
