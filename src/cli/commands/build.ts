import { setTimeout as sleep } from "node:timers/promises";
import { SingleBar } from "cli-progress";
import { BuildWorker } from "../../catalogue/builds/buildWorker.js";
import { checkStorable } from "../../catalogue/builds/plan.js";
import { Catalogues } from "../../catalogue/catalogues.js";
import { orbitCount, triangulationCount } from "../../core/symmetry/counts.js";
import { isAway } from "../../database/failures.js";
import type { DatabaseSettings } from "../../database/open.js";
import { createLog, stopRequested, withDatabase } from "../lifetime.js";

const POLL_MILLISECONDS = 100;

const inFigures = (count: number | bigint): string =>
  count.toLocaleString("en", { maximumFractionDigits: 0 });

async function buildOne(catalogues: Catalogues, n: number, signal: AbortSignal): Promise<string> {
  const summary = `N${n}: ${inFigures(triangulationCount(n))} triangulations in ${inFigures(orbitCount(n))} orbits`;
  const before = await catalogues.status(n);
  if (before.state === "STORED") return `${summary}, already stored`;

  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const bar = new SingleBar({
    format: `N${n} [{bar}] {percentage}% | {rate} rows/s | {left} s left`,
    noTTYOutput: true,
    notTTYSchedule: 2_000,
    clearOnComplete: true,
    linewrap: true,
  });
  await catalogues.build(n);
  bar.start(1, before.progress, { rate: "-", left: "-" });
  try {
    for (; !signal.aborted; await sleep(POLL_MILLISECONDS)) {
      const status = await catalogues
        .status(n)
        .catch((error: unknown) => (isAway(error) ? null : Promise.reject(error as Error)));
      if (status?.state === "STORED") return `${summary}, stored in ${seconds().toFixed(1)} s`;
      if (status?.state === "FAILED") throw new Error(status.failure ?? undefined);
      if (status?.state === "NOT_STORED") {
        throw new Error(`The catalogue of the ${n}-gon was dropped during its build.`);
      }
      if (!status || status.progress <= before.progress) continue;
      const pace = (status.progress - before.progress) / seconds();
      bar.update(status.progress, {
        rate: inFigures(pace * Number(triangulationCount(n))),
        left: Math.ceil((1 - status.progress) / pace),
      });
    }
    throw new Error(
      `Stopped. The build of the ${n}-gon goes on with the next build, serve or worker.`,
    );
  } finally {
    bar.stop();
  }
}

export function run(range: [from: number, to: number], settings: DatabaseSettings): Promise<void> {
  const [from, to] = range.map(checkStorable);
  return withDatabase(settings, async (database) => {
    const stopping = new AbortController();
    void stopRequested().then(() => stopping.abort());
    const catalogues = new Catalogues(database);
    const worker = new BuildWorker(database, createLog({ logLevel: "silent" }));
    try {
      for (let n = from; n <= to; n++) {
        process.stdout.write(`${await buildOne(catalogues, n, stopping.signal)}\n`);
      }
    } finally {
      await worker.stop();
    }
  });
}
