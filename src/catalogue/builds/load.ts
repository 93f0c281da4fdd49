import { pipeline } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import type { RankRange } from "../../core/enumeration/walker.js";
import type { Session } from "../../database/sessions.js";
import { CHUNK_ROWS, COPY_COLUMNS, type Table } from "../shards/copyRows.js";
import { cut, type Enumerator, inOrder } from "../shards/enumerator.js";
import { partition } from "./partitions.js";

const HEADER = Buffer.from("PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0", "latin1");
const TRAILER = Buffer.from([0xff, 0xff]);

async function copy(
  session: Session,
  table: Table,
  n: number,
  rows: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const columns = Object.keys(COPY_COLUMNS[table]).join();
  const sink = session.query(
    copyFrom(`COPY ${partition(table, n)} (${columns}) FROM STDIN (FORMAT binary)`),
  );
  await pipeline(async function* () {
    yield HEADER;
    for await (const chunk of rows) if (chunk.length > 0) yield chunk;
    yield TRAILER;
  }, sink);
}

/** Copies in one shard: its triangulations, and the orbits that they represent. */
export async function loadShard(
  session: Session,
  n: number,
  shard: RankRange,
  enumerator: Enumerator,
): Promise<void> {
  const chunks = inOrder(cut(shard, CHUNK_ROWS), 2, (range) =>
    enumerator.run("copyRows", { n, range }),
  );
  const orbits: Uint8Array[] = [];
  async function* triangulations(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      orbits.push(chunk.orbit);
      yield chunk.triangulation;
    }
  }
  await copy(session, "triangulation", n, triangulations());
  await copy(session, "orbit", n, orbits);
}
