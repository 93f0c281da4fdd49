import { pipeline } from "node:stream/promises";

/** Writes at the reader's pace. A reader that has had enough, like `head`, is no error. */
export async function print(
  chunks: AsyncIterable<string | Uint8Array> | Iterable<string>,
): Promise<void> {
  try {
    await pipeline(chunks, process.stdout);
  } catch (error) {
    if (!["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

/** A line for the person, apart from the result. */
export function notify(line: string): void {
  process.stderr.write(`${line}\n`);
}
