import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { entriesOf, restore } from "../../catalogue/backup.js";
import type { DatabaseSettings } from "../../database/open.js";
import { withSession } from "../../database/sessions.js";
import { decodeChunks } from "../../formats/encoding.js";
import { chunksOf } from "../input.js";
import { withOpenDatabase } from "../lifetime.js";
import { print } from "../output.js";

export async function run(
  path: string,
  settings: DatabaseSettings & { replace: boolean },
): Promise<void> {
  const input = Readable.from(decodeChunks(chunksOf(path)));
  const entries = await entriesOf(createInterface({ input, crlfDelay: Infinity }));
  await withOpenDatabase(settings, async ({ address }) => {
    const { added, replaced, unchanged, renumbered } = await withSession(address, (session) =>
      restore(session, entries, settings.replace),
    );
    const note =
      renumbered > 0 ? ` (${renumbered} under a new id, since the old one is taken)` : "";
    await print([`${added} added${note}, ${replaced} replaced, ${unchanged} unchanged\n`]);
  });
}
