import { UNREACHABLE_RANK } from "../core/enumeration/walker.js";
import { checkVertexCount } from "../core/limits.js";
import { catalan } from "../core/numbers/catalan.js";
import { exportHeader, type ExportSpec, longestRow } from "../formats/exportRows.js";
import { cut, type Enumerator, inOrder, onThisThread, type Result } from "./shards/enumerator.js";

const CHUNK_BYTES = 2 ** 21;
const ROW_GROUP_BYTES = 2 ** 22;

/** A catalogue's rows in rank order, from the compute core, a few chunks at a time. */
export async function* exportCatalogue(
  spec: ExportSpec,
  threads: Enumerator,
): AsyncGenerator<Uint8Array> {
  const isParquet = spec.format === "parquet";
  // Representatives have an ear at vertex 2, and those triangulations come first.
  const ranks = catalan(checkVertexCount(spec.n) - (spec.orbits ? 3 : 2));
  const whole = { from: 0, to: Math.min(Number(ranks), UNREACHABLE_RANK) };
  const rows = Math.floor((isParquet ? ROW_GROUP_BYTES : CHUNK_BYTES) / longestRow(spec));
  const enumerator = whole.to <= rows ? onThisThread : threads;
  const chunks = <Name extends "exportRows" | "rowGroup">(
    name: Name,
  ): AsyncGenerator<Result<Name>> =>
    inOrder(cut(whole, rows), enumerator.window, (range) => enumerator.run(name, { spec, range }));

  if (isParquet) {
    yield* (await import("../formats/parquet.js")).parquetFile(chunks("rowGroup"));
  } else {
    yield new TextEncoder().encode(exportHeader(spec));
    yield* chunks("exportRows");
  }
}
