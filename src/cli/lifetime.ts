import { pino, type Logger } from "pino";
import type { Database } from "../database/database.js";
import { type DatabaseSettings, openDatabase } from "../database/open.js";

export interface LogSettings {
  readonly logLevel: string;
}

/** JSON lines on standard error, which leaves standard output to the command. */
export function createLog({ logLevel }: LogSettings): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  return pino(
    { level: logLevel, timestamp: pino.stdTimeFunctions.isoTime, formatters },
    pino.destination(2),
  );
}

/** Resolves on SIGINT or SIGTERM. Repeats are ignored, since npm passes on a signal that we also get. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
}

export async function withDatabase(
  settings: DatabaseSettings,
  work: (database: Database) => Promise<void>,
): Promise<void> {
  const [opened, { Database }] = await Promise.all([
    openDatabase(settings),
    import("../database/database.js"),
  ]);
  const database = new Database(opened.address);
  try {
    await work(database);
  } finally {
    await database.close();
    await opened.release();
  }
}
