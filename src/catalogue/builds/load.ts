import { pipeline } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import type { RankRange } from "../../core/enumeration/walker.js";
import { triangulationCount } from "../../core/symmetry/counts.js";
import type { Session } from "../../database/sessions.js";
import { CHUNK_ROWS, COPY_COLUMNS, type Table } from "../shards/copyRows.js";
import { cut, type Enumerator, inOrder } from "../shards/enumerator.js";
import { Partitions } from "./partitions.js";

const HEADER = Buffer.from("PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0", "latin1");
const TRAILER = Buffer.from([0xff, 0xff]);

async function copy(
  session: Session,
  table: Table,
  n: number,
  isWhole: boolean,
  rows: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const columns = Object.keys(COPY_COLUMNS[table]).join();
  const name = new Partitions(session, n).nameOf(table);
  // A table that is emptied and filled in one transaction can be written frozen: its pages need no
  // second write on first reading, and on the embedded database no write-ahead log.
  if (isWhole) await session.query(`TRUNCATE ${name}`);
  const sink = session.query(
    copyFrom(`COPY ${name} (${columns}) FROM STDIN (FORMAT binary, FREEZE ${isWhole})`),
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
  const chunks = inOrder(cut(shard, CHUNK_ROWS), 4, (range) =>
    enumerator.run("copyRows", { n, range }),
  );
  const isWhole = shard.to - shard.from === Number(triangulationCount(n));
  const orbits: Uint8Array[] = [];
  async function* triangulations(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      orbits.push(chunk.orbit);
      yield chunk.triangulation;
    }
  }
  await copy(session, "triangulation", n, isWhole, triangulations());
  await copy(session, "orbit", n, isWhole, orbits);
}
