import { upgradeCatalogues } from "../catalogue/builds/lifecycle.js";
import type { DatabaseAddress } from "../database/address.js";
import type { Connections } from "../database/connections.js";
import { type DatabaseSettings, type OpenDatabase, openDatabase } from "../database/open.js";
import { notify } from "./output.js";

const STOP_MILLISECONDS = 20_000;

/** Resolves on SIGINT or SIGTERM. Repeats are ignored, since npm passes on a signal that we also get. */
export async function stopRequested(): Promise<void> {
  await new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  // A database that has fallen silent must not keep us.
  setTimeout(() => process.exit(1), STOP_MILLISECONDS);
}

export async function withOpenDatabase(
  settings: DatabaseSettings,
  work: (opened: OpenDatabase) => Promise<void>,
): Promise<void> {
  const opened = await openDatabase(settings, notify);
  try {
    await upgradeCatalogues(opened.address, notify);
    await work(opened);
  } finally {
    await opened.release();
  }
}

export function withDatabase<Kind extends Connections>(
  settings: DatabaseSettings,
  kind: new (address: DatabaseAddress) => Kind,
  work: (database: Kind) => Promise<void>,
): Promise<void> {
  return withOpenDatabase(settings, async ({ address }) => {
    const database = new kind(address);
    await work(database).finally(() => database.close());
  });
}
