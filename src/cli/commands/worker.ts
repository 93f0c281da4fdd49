import { BuildWorker } from "../../catalogue/builds/buildWorker.js";
import type { DatabaseSettings } from "../../database/open.js";
import { createLog, type LogSettings, stopRequested, withDatabase } from "../lifetime.js";

export function run(settings: DatabaseSettings & LogSettings): Promise<void> {
  return withDatabase(settings, async (database) => {
    const log = createLog(settings);
    const stop = stopRequested();
    const worker = new BuildWorker(database, log);
    log.info("waiting for build jobs");
    await stop;
    await worker.stop();
  });
}
