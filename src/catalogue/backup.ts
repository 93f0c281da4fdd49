import { AtlasError, badInput, quote } from "../core/errors.js";
import { inTransaction, type Session } from "../database/sessions.js";
import {
  BACKUP_HEADER,
  backupLine,
  backupTrailer,
  readBackup,
  type StoredPolygon,
  storedPolygon,
} from "../formats/backup.js";
import { rowOf } from "./savedPolygons.js";

const BATCH = 100;
const NAMES_SHOWN = 20;

type Entry = ReturnType<typeof rowOf> & { readonly id: string };

/** The text of a backup, from one snapshot. */
export async function* backUp(session: Session, tally: { count: number }): AsyncGenerator<string> {
  await session.query(`
    BEGIN READ ONLY;
    DECLARE saved NO SCROLL CURSOR FOR
      SELECT id::text, name, xs, ys, source_positions AS "sourcePositions" FROM saved_polygon ORDER BY saved_polygon.id`);
  yield BACKUP_HEADER;
  for (let more = true; more;) {
    const { rows } = await session.query<StoredPolygon>(`FETCH ${BATCH} saved`);
    tally.count += rows.length;
    more = rows.length === BATCH;
    yield rows.map(backupLine).join("");
  }
  yield backupTrailer(tally.count);
}

/** Checks the whole backup, before the database is touched. */
export async function entriesOf(lines: AsyncIterable<string>): Promise<Entry[]> {
  const entries: Entry[] = [];
  const seen = new Set<string>();
  await readBackup(lines, (stored) => {
    const entry = { id: stored.id, ...rowOf(stored.name, storedPolygon(stored)) };
    for (const key of [`id P${entry.id}`, `name ${entry.name}`]) {
      if (seen.has(key)) {
        throw badInput(`The id P${entry.id} or the name ${quote(entry.name)} is there twice.`);
      }
      seen.add(key);
    }
    entries.push(entry);
  });
  return entries;
}

export interface Restored {
  readonly added: number;
  readonly replaced: number;
  readonly unchanged: number;
  /** Of those added, how many found their id taken. */
  readonly renumbered: number;
}

const GIVEN = `jsonb_to_recordset($1) AS given (
  id bigint, name text, xs text[], ys text[], "sourcePositions" integer[], n smallint, bits integer)`;
const DIFFERS = `(saved.xs, saved.ys, saved.source_positions) IS DISTINCT FROM (given.xs, given.ys, given."sourcePositions")`;

/** All or nothing. Readers go on meanwhile, and saves wait. */
export function restore(
  session: Session,
  entries: readonly Entry[],
  replace: boolean,
): Promise<Restored> {
  const forAll = async (sql: string): Promise<string[]> => {
    const names: string[] = [];
    for (let from = 0; from < entries.length; from += BATCH) {
      const { rows } = await session.query<{ name: string }>(sql, [
        JSON.stringify(entries.slice(from, from + BATCH)),
      ]);
      names.push(...rows.map(({ name }) => name));
    }
    return names;
  };
  const insert = (id: string): Promise<string[]> =>
    forAll(`
      INSERT INTO saved_polygon SELECT ${id}, name, xs, ys, "sourcePositions", n, bits FROM ${GIVEN}
      WHERE NOT EXISTS (SELECT FROM saved_polygon saved WHERE saved.name = given.name)
      ON CONFLICT (id) DO NOTHING RETURNING name`);

  return inTransaction(session, async () => {
    await session.query("LOCK TABLE saved_polygon IN SHARE ROW EXCLUSIVE MODE");
    const clashes = await forAll(`
      UPDATE saved_polygon saved
      SET xs = given.xs, ys = given.ys, source_positions = given."sourcePositions", n = given.n, bits = given.bits
      FROM ${GIVEN} WHERE saved.name = given.name AND ${DIFFERS} RETURNING saved.name`);
    if (clashes.length > 0 && !replace) {
      const more = clashes.length > NAMES_SHOWN ? ` and ${clashes.length - NAMES_SHOWN} more` : "";
      throw new AtlasError(
        "ALREADY_EXISTS",
        `Nothing was restored: other polygons are saved as ${clashes.slice(0, NAMES_SHOWN).map(quote).join(", ")}${more}. Give --replace to overwrite them.`,
      );
    }
    const kept = await insert("id");
    await session.query(`
      SELECT setval('saved_polygon_id_seq', max(id)) FROM saved_polygon
      HAVING max(id) >= (SELECT last_value FROM saved_polygon_id_seq)`);
    const renumbered = (await insert("nextval('saved_polygon_id_seq')")).length;
    const added = kept.length + renumbered;
    return {
      added,
      renumbered,
      replaced: clashes.length,
      unchanged: entries.length - added - clashes.length,
    };
  });
}
