import type { Catalogues } from "../catalogue/catalogues.js";
import type { SavedPolygons } from "../catalogue/savedPolygons.js";
import type { StoredCatalogue } from "../catalogue/storedCatalogue.js";

export interface Stores {
  readonly catalogues: Catalogues;
  readonly savedPolygons: SavedPolygons;
}

export interface Context extends Stores {
  /** What this request has already read or asked of the database. */
  readonly memo: Map<unknown, unknown>;
}

export function once<T>({ memo }: Context, key: unknown, compute: () => T): T {
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key) as T;
}

export function storedCatalogue(context: Context, n: number): Promise<StoredCatalogue> {
  return once(context, `catalogue ${n}`, () => context.catalogues.open(n));
}
