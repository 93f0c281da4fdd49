import { type DatabaseSettings, openDatabase } from "../../database/open.js";
import { readerUrl } from "../../database/reader.js";
import { readRows } from "../../database/readRows.js";
import { stopRequested } from "../lifetime.js";
import { print } from "../output.js";
import { RESULT_FORMATS } from "../resultFormats.js";

type Settings = DatabaseSettings & { format: keyof typeof RESULT_FORMATS };

export async function run(query: string | undefined, settings: Settings): Promise<void> {
  const database = await openDatabase(settings);
  try {
    const url = await readerUrl(database.address.url);
    if (query !== undefined) {
      return await print(RESULT_FORMATS[settings.format](readRows(url, query)));
    }
    await print([`${url}\n`]);
    if (!database.started) return;
    if (!process.stdout.isTTY) {
      process.stderr.write(
        "The embedded database answers at this URL while `chordal-atlas serve` runs.\n",
      );
      return;
    }
    process.stderr.write(
      "The embedded database is running for this URL. Press Ctrl-C to stop it.\n",
    );
    await stopRequested();
  } finally {
    await database.release();
  }
}
