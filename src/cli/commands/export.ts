import { exportCatalogue } from "../../catalogue/export.js";
import { onWorkerThreads } from "../../catalogue/shards/enumerator.js";
import { badInput } from "../../core/errors.js";
import type { ExportSpec } from "../../formats/exportRows.js";
import { print } from "../output.js";

/** Each holds a row group as objects, so more would cost much memory. */
const PARQUET_THREADS = 2;

export function run(n: number, { orbits, format }: Omit<ExportSpec, "n">): Promise<void> {
  const isParquet = format === "parquet";
  if (isParquet && process.stdout.isTTY) {
    throw badInput(`Parquet is not text. Send it to a file: add "> ${n}.parquet".`);
  }
  const threads = onWorkerThreads(isParquet ? PARQUET_THREADS : undefined);
  return print(exportCatalogue({ n, orbits, format }, threads));
}
