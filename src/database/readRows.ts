import pg from "pg";
import Cursor from "pg-cursor";
import { connectionSettings, ignoreLoss } from "./sessions.js";

export interface Rows {
  readonly columns: readonly { readonly name: string; readonly isNumber: boolean }[];
  /** As PostgreSQL prints them, so that no digit is lost. */
  readonly rows: readonly (string | null)[][];
}

const BATCH_ROWS = 2_000;
const { INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC } = pg.types.builtins;
const NUMBER_TYPES: number[] = [INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC];

/** The result of one statement of a user's, in batches. The first comes even if it has no rows. */
export async function* readRows(url: string, statement: string): AsyncGenerator<Rows> {
  const session = new pg.Client(connectionSettings(url, "chordal-atlas sql"));
  ignoreLoss(session);
  await session.connect();
  try {
    const types = { getTypeParser: () => (text: string) => text };
    const cursor = session.query(
      new Cursor<(string | null)[]>(statement, [], { rowMode: "array", types }),
    );
    for (let more = true; more;) {
      const batch = await new Promise<Rows>((resolve, reject) => {
        cursor.read(BATCH_ROWS, (error, rows, result?: pg.QueryResult) => {
          if (error) return reject(error);
          const fields = result?.fields ?? [];
          const columns = fields.map(({ name, dataTypeID }) => ({
            name,
            isNumber: NUMBER_TYPES.includes(dataTypeID),
          }));
          resolve({ columns, rows });
        });
      });
      more = batch.rows.length === BATCH_ROWS;
      yield batch;
    }
  } finally {
    await session.end();
  }
}
