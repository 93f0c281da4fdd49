import type { RankRange } from "../../core/enumeration/walker.js";
import { ExportRows, type ExportSpec } from "../../formats/exportRows.js";
import type { EncodedGroup } from "../../formats/parquet.js";
import { type CopyChunk, CopyRows } from "./copyRows.js";
import { type ClassTally, ORBIT, OrbitTable } from "./orbitTable.js";

/** Keeps the last writer made, since tasks come in long runs of one kind. */
function lastMade<Key, Writer>(make: (key: Key) => Writer): (key: Key) => Writer {
  let last: { name: string; writer: Writer } | undefined;
  return (key) => {
    const name = JSON.stringify(key);
    if (last?.name !== name) last = { name, writer: make(key) };
    return last.writer;
  };
}

const exportRowsFor = lastMade((spec: ExportSpec) => new ExportRows(spec));

export interface ExportTask {
  readonly spec: ExportSpec;
  readonly range: RankRange;
}

/** Builds of several sizes interleave, and there are few sizes, so all of these are kept
 * until the thread has been idle for a while. */
const copyWriters: (CopyRows | undefined)[] = [];
const copyRowsFor = (n: number): CopyRows => (copyWriters[n] ??= new CopyRows(new OrbitTable(n)));

/** The enumeration work that can run on any thread. */
export const TASKS = {
  exportRows: ({ spec, range }: ExportTask): Uint8Array<ArrayBuffer> =>
    exportRowsFor(spec).write(range),
  /** Its library loads only when wanted: the other exports are over in the time that would take. */
  rowGroup: async ({ spec, range }: ExportTask): Promise<EncodedGroup> =>
    (await import("../../formats/parquet.js")).encodeGroup(exportRowsFor(spec).columns(range)),
  copyRows: ({ n, range }: { n: number; range: RankRange }): CopyChunk =>
    copyRowsFor(n).write(range),
  classes: ({ n }: { n: number }): Record<"cds" | "cartographic", ClassTally[]> => {
    const { cdsClasses, cartographicClasses } = copyRowsFor(n).table;
    return {
      cds: [...cdsClasses.byCode.values()],
      cartographic: [...cartographicClasses.byCode.values()],
    };
  },
  /** For each orbit its rank, then its class's. */
  classRanks: ({ n }: { n: number }): Int32Array =>
    copyRowsFor(n).table.orbits.filter(
      (_, at) => at % ORBIT.words === ORBIT.rank || at % ORBIT.words === ORBIT.classRank,
    ),
};
