import type { DatabaseAddress } from "./database.js";
import { defaultDataFolder } from "./embedded/dataFolder.js";
import { Lease } from "./embedded/lease.js";
import { messageOf, SetupError } from "./setupError.js";

export interface DatabaseSettings {
  readonly databaseUrl?: string;
  readonly dataDir?: string;
}

export interface OpenDatabase {
  readonly address: DatabaseAddress;
  /** True if the embedded database was not running before. */
  readonly started: boolean;
  /** Stops the embedded database, unless another command is using it. */
  release(): Promise<void>;
}

async function reach({ databaseUrl, dataDir }: DatabaseSettings): Promise<OpenDatabase> {
  if (!databaseUrl) return Lease.acquire(dataDir ?? defaultDataFolder());
  return { address: { url: databaseUrl }, started: false, release: () => Promise.resolve() };
}

/** The server at DATABASE_URL, or else the embedded one; migrated. */
export async function openDatabase(settings: DatabaseSettings): Promise<OpenDatabase> {
  // The code loads while PostgreSQL starts.
  const [database, { migrate }] = await Promise.all([reach(settings), import("./migrate.js")]);
  try {
    await migrate(database.address.url);
    return database;
  } catch (error) {
    await database.release();
    if (error instanceof SetupError) throw error;
    const { url, folder } = database.address;
    const place = folder ? `in ${folder}` : `at DATABASE_URL (${new URL(url).host})`;
    throw new SetupError(`Cannot use the database ${place}: ${messageOf(error)}.`);
  }
}
