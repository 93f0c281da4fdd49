import { UNREACHABLE_RANK } from "../core/enumeration/walker.js";
import { checkVertexCount } from "../core/limits.js";
import { catalan } from "../core/numbers/catalan.js";
import { exportHeader, type ExportSpec, longestRow } from "../formats/exportRows.js";
import { cut, type Enumerator, inOrder, onThisThread } from "./shards/enumerator.js";

const CHUNK_BYTES = 2 ** 21;

/** A catalogue's rows in rank order, from the compute core, in constant memory. */
export async function* exportCatalogue(
  spec: ExportSpec,
  threads: Enumerator,
): AsyncGenerator<Uint8Array> {
  // Representatives have an ear at vertex 2, and those triangulations come first.
  const ranks = catalan(checkVertexCount(spec.n) - (spec.orbits ? 3 : 2));
  const whole = { from: 0, to: Math.min(Number(ranks), UNREACHABLE_RANK) };
  const rows = Math.floor(CHUNK_BYTES / longestRow(spec));
  const enumerator = whole.to <= rows ? onThisThread : threads;
  yield new TextEncoder().encode(exportHeader(spec));
  yield* inOrder(cut(whole, rows), enumerator.window, (range) =>
    enumerator.run("exportRows", { spec, range }),
  );
}
