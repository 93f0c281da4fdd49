/* Pages that need no rows. Their keys are those of the stored pages. */

import type { Family } from "../core/counting/family.js";
import { classOfText, classText, classTexts } from "../core/enumeration/classList.js";
import { orbitsBeyond } from "../core/enumeration/orbitPages.js";
import type { CartographicClass } from "../core/symmetry/cartographicClass.js";
import { triangulationCount } from "../core/symmetry/counts.js";
import type { Orbit } from "../core/symmetry/orbit.js";
import { Triangulation } from "../core/triangulations/triangulation.js";
import { CLASS_LABEL, readClassLabel } from "../formats/ids.js";
import type { Listing, Reader } from "./pages.js";

/** A part of a sorted list. `compare` is below 0 if the item comes before the key. */
export function windowOf<Item, Key>(
  items: readonly Item[],
  compare: (item: Item, key: Key) => number,
  { after, before }: { after?: Key; before?: Key },
  fromEnd: boolean,
  limit: number,
): Item[] {
  const firstThat = (holds: (item: Item) => boolean): number => {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(items[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const from = after === undefined ? 0 : firstThat((item) => compare(item, after) > 0);
  const to = before === undefined ? items.length : firstThat((item) => compare(item, before) >= 0);
  return fromEnd
    ? items.slice(Math.max(from, to - limit), to).reverse()
    : items.slice(from, Math.min(to, from + limit));
}

/** `beyond` gives items in the direction of travel, past a triangulation if there is one. */
function byRank<Item>(
  n: number,
  leastOf: (item: Item) => Triangulation,
  beyond: (count: number, direction: 1 | -1, from?: Triangulation) => Item[],
): Reader<Item> {
  return ({ after, before }, fromEnd, limit) => {
    const [low, high] = [after, before].map((key) =>
      key !== undefined && BigInt(key) < triangulationCount(n)
        ? Triangulation.fromRank(n, BigInt(key))
        : undefined,
    );
    if (after !== undefined && !low) return Promise.resolve([]);
    const [direction, from, end] = fromEnd ? ([-1, high, low] as const) : ([1, low, high] as const);
    return Promise.resolve(
      beyond(limit, direction, from).filter(
        (item) => !end || direction * leastOf(item).compare(end) < 0,
      ),
    );
  };
}

export function countedTriangulations(family: Family): Reader<Triangulation> {
  return byRank(
    family.n,
    (member) => member,
    (count, direction, from) =>
      direction > 0 ? family.first(count, from) : family.last(count, from).reverse(),
  );
}

export function walkedOrbits(n: number): Reader<Orbit> {
  return byRank(
    n,
    ({ representative }: Orbit) => representative,
    (...page) => orbitsBeyond(n, ...page),
  );
}

/** Listing them takes longer than a page does, so the last list is kept. */
let listed: { n: number; texts: string[] } | undefined;

export function cartographicClassListing(n: number): Listing<CartographicClass> {
  const texts = (): string[] => {
    if (listed?.n !== n) listed = { n, texts: classTexts(n) };
    return listed.texts;
  };
  const textOf = (label?: string): string | undefined =>
    label && classText(readClassLabel(n, label));
  return {
    scope: `K${n}`,
    keyPattern: CLASS_LABEL,
    keyOf: ({ label }) => label,
    count: () => Promise.resolve(BigInt(texts().length)),
    read({ after, before }, fromEnd, limit) {
      const window = { after: textOf(after), before: textOf(before) };
      const page = windowOf(
        texts(),
        (text, key) => Number(text > key) - Number(text < key),
        window,
        fromEnd,
        limit,
      );
      return Promise.resolve(page.map((text) => classOfText(n, text)));
    },
  };
}
