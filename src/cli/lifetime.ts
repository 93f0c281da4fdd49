import { pino, type Logger } from "pino";
import type { Database } from "../database/database.js";
import { type DatabaseSettings, openDatabase } from "../database/open.js";

const STOP_MILLISECONDS = 20_000;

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
export async function stopRequested(): Promise<void> {
  await new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  // A database that has fallen silent must not keep us.
  setTimeout(() => process.exit(1), STOP_MILLISECONDS);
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
