import { exportCatalogue } from "../../catalogue/export.js";
import { onWorkerThreads } from "../../catalogue/shards/enumerator.js";
import type { ExportSpec } from "../../formats/exportRows.js";
import { print } from "../output.js";

export function run(n: number, { orbits, format }: Omit<ExportSpec, "n">): Promise<void> {
  return print(exportCatalogue({ n, orbits, format }, onWorkerThreads()));
}
