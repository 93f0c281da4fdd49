import type { Session } from "../../database/sessions.js";
import type { Build, Step } from "./plan.js";

export const TASK = "build_step";

export interface StepJob extends Build {
  readonly step: string;
}

/** Jobs are added by SQL, so that they commit or vanish with the transaction that calls for them. */
export async function enqueue(
  session: Session,
  { n, build }: Build,
  steps: readonly Pick<Step, "name">[],
): Promise<void> {
  await session.query(
    `SELECT graphile_worker.add_job(
       $1, json_build_object('n', $2::int, 'build', $3::int, 'step', step),
       job_key => format('%s/%s/%s', $2::int, $3::int, step), priority => $2::int)
     FROM unnest($4::text[]) AS step`,
    [TASK, n, build, steps.map(({ name }) => name)],
  );
}

/** A job that a worker holds stays until that worker finds its build gone. */
export async function removeJobs(session: Session, n: number): Promise<void> {
  await session.query(
    `SELECT graphile_worker.complete_jobs(
       ARRAY(SELECT id FROM graphile_worker.jobs WHERE task_identifier = $1 AND key LIKE $2))`,
    [TASK, `${n}/%`],
  );
}

const SESSION_PREFIX = "chordal-atlas job ";

export const sessionNameOf = (jobId: string): string => SESSION_PREFIX + jobId;

/** The queue would wait hours for a dead worker. A live job has a session named after it. */
export const RELEASE_ABANDONED_JOBS = `
  SELECT graphile_worker.force_unlock_workers(ARRAY(
    SELECT DISTINCT locked_by FROM graphile_worker.jobs
    WHERE task_identifier = '${TASK}' AND locked_at < now() - interval '5 seconds' AND NOT EXISTS (
      SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND application_name = '${SESSION_PREFIX}' || jobs.id)))`;
