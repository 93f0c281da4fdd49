import { open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { backUp } from "../../catalogue/backup.js";
import type { DatabaseSettings } from "../../database/open.js";
import { withSession } from "../../database/sessions.js";
import { messageOf, SetupError } from "../../database/setupError.js";
import { isBackup } from "../../formats/backup.js";
import { withOpenDatabase } from "../lifetime.js";
import { notify, print } from "../output.js";

async function startOf(path: string): Promise<string> {
  const file = await open(path).catch(() => undefined);
  if (!file) return "";
  const { buffer, bytesRead } = await file.read().finally(() => file.close());
  return buffer.toString("utf8", 0, bytesRead);
}

/** An earlier backup is replaced only by a whole one, and never by an empty one: that is a wrong database. */
async function replaceFile(
  given: string,
  text: AsyncIterable<string>,
  tally: { count: number },
): Promise<void> {
  const path = await realpath(given).catch(() => given);
  const found = await stat(path).catch(() => undefined);
  const earlier = found?.isFile() ? await startOf(path) : "";
  if (found && (!found.isFile() || (found.size > 0 && !isBackup(earlier)))) {
    throw new SetupError(
      `${given} exists, and is not a backup. Give another name, or - for standard output.`,
    );
  }
  const draft = `${path}.${process.pid}.part`;
  try {
    const file = await open(draft, "wx", found?.mode);
    await writeFile(file, text)
      .then(() => file.sync())
      .finally(() => file.close());
    if (tally.count === 0 && earlier.includes('"vertices"')) {
      throw new SetupError(
        `This database has no saved polygon, but ${given} has, so it is kept. Check the database, or give another name.`,
      );
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error instanceof SetupError
      ? error
      : new SetupError(`Cannot write ${given}: ${messageOf(error)}.`);
  }
}

export function run(path: string, settings: DatabaseSettings): Promise<void> {
  return withOpenDatabase(settings, ({ address }) =>
    withSession(address, async (session) => {
      const tally = { count: 0 };
      const text = backUp(session, tally);
      await (path === "-" ? print(text) : replaceFile(path, text, tally));
      notify(`Saved polygons backed up: ${tally.count}.`);
    }),
  );
}
