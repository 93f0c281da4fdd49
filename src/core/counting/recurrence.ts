/*
 * The coproduct step as a recurrence: a sub-polygon is a region, a right part and a left part, in
 * the positions of triangulations/splits.ts. Its table counts its triangulations by state: how many
 * regions each of its two ends has, and the code of the vertices between them.
 */

import { catalan } from "../numbers/catalan.js";
import type { Chord } from "../triangulations/chords.js";
import { Sums } from "./sums.js";
import { BARRED, type Traits } from "./traits.js";

export interface Table {
  readonly keys: readonly number[];
  readonly counts: readonly bigint[];
  /** The table as a left part, by how many regions the right part has at the apex. */
  readonly absorbed: (Table | undefined)[];
}

export interface Chords {
  readonly has: readonly Chord[];
  readonly lacks: readonly Chord[];
}

export const tableOf = (keys: readonly number[], counts: readonly bigint[]): Table => ({
  keys,
  counts,
  absorbed: [],
});
const EMPTY = tableOf([], []);

export class Recurrence {
  readonly #radix: number;
  readonly #tables = new Map<number, Table>();
  /** As positions. */
  readonly #has: Chord[];
  readonly #lacks: Chord[];

  constructor(
    readonly n: number,
    readonly traits: Traits,
    { has, lacks }: Chords = { has: [], lacks: [] },
  ) {
    this.#radix = traits.cap + 1;
    const positions = ([low, high]: Chord): Chord =>
      low === 1 ? [high - 2, n - 1] : [low - 2, high - 2];
    this.#has = has.map(positions);
    this.#lacks = lacks.map(positions);
  }

  lowOf(key: number): number {
    return Math.floor(key / this.#radix) % this.#radix;
  }

  highOf(key: number): number {
    return key % this.#radix;
  }

  codeOf(key: number): number {
    return Math.floor(key / this.#radix ** 2);
  }

  /** What a right part adds to its parent's key. With `asLeft`, keys simply add. NaN if the state is barred. */
  asRight(key: number): number {
    return (this.codeOf(key) * this.#radix + this.#raised(this.lowOf(key))) * this.#radix;
  }

  /** What a left part adds, the apex included, which has `before` regions outside it. */
  asLeft(key: number, before: number): number {
    const unit = this.traits.unit(before + this.lowOf(key) + 1);
    return unit === BARRED
      ? NaN
      : (this.codeOf(key) + unit) * this.#radix ** 2 + this.#raised(this.highOf(key));
  }

  /** The whole polygon's code, with its two ends finished; or BARRED. */
  closed(key: number): number {
    return this.sum(this.codeOf(key), [1, this.lowOf(key)], [1, this.highOf(key)]);
  }

  /** A code, plus so many vertices with so many regions; or BARRED. */
  sum(code: number, ...vertices: (readonly [count: number, regions: number])[]): number {
    const units = vertices.map(([, regions]) => this.traits.unit(regions));
    const whole = units.reduce((soFar, unit, at) => soFar + vertices[at][0] * unit, code);
    return units.includes(BARRED) || !this.traits.admits(whole) ? BARRED : whole;
  }

  /** The triangulations of low..high whose trees are at most `height` high. */
  part(low: number, high: number, height: number): Table {
    const { n } = this;
    const span = high - low;
    const bound = Math.min(height, span - 1);
    if (height < 0 || (bound < 10 && span > 1 << bound)) return EMPTY;
    const place = this.#isPlain(low, high) ? 0 : low + 1;
    const name = (bound * n + place) * n + span;
    let table = this.#tables.get(name);
    if (table) return table;
    if (span === 1) table = tableOf([0], [1n]);
    else if (place > 0 && this.#isBarred(low, high)) table = EMPTY;
    else if (place === 0 && bound === span - 1 && this.traits.isSimple) {
      table = this.#byFormula(span - 1);
    } else table = this.join(low, high, bound);
    this.#tables.set(name, table);
    return table;
  }

  /** One step of the recurrence. The apex may have `extra` regions from outside. */
  join(low: number, high: number, height: number, extra = 0): Table {
    const sums = new Sums();
    for (let apex = low + 1; apex < high; apex++) {
      const right = this.part(low, apex, height - 1);
      const left = right === EMPTY ? EMPTY : this.part(apex, high, height - 1);
      for (let r = 0; r < right.keys.length && left !== EMPTY; r++) {
        const base = this.asRight(right.keys[r]);
        if (Number.isNaN(base)) continue;
        const { keys, counts } = this.absorbed(left, this.highOf(right.keys[r]) + extra);
        const count = right.counts[r];
        for (let l = 0; l < keys.length; l++) sums.add(base + keys[l], count * counts[l]);
      }
    }
    const isKept = sums.keys.map((key) => this.traits.admits(this.codeOf(key)));
    const kept = <T>(entries: T[]): T[] =>
      isKept.includes(false) ? entries.filter((_, at) => isKept[at]) : entries;
    return isKept.includes(true) ? tableOf(kept(sums.keys), kept(sums.counts)) : EMPTY;
  }

  /** A left part by `asLeft`. Its states merge here, once, rather than with each right part. */
  absorbed(table: Table, before: number): Table {
    if (table.absorbed[before]) return table.absorbed[before];
    const sums = new Sums();
    table.keys.forEach((key, at) => {
      const part = this.asLeft(key, before);
      if (Number.isNaN(part) || !this.traits.admits(this.codeOf(part))) return;
      sums.add(part, table.counts[at]);
    });
    const found = tableOf(sums.keys, sums.counts);
    return table === EMPTY ? found : (table.absorbed[before] = found);
  }

  #raised(regions: number): number {
    return regions >= this.traits.most ? NaN : Math.min(regions + 1, this.traits.cap);
  }

  /** If no chord of the question bears on it, a part is like any other of its size. */
  #isPlain(low: number, high: number): boolean {
    for (const [a, b] of this.#has) {
      if ((low < a && a < high) || (low < b && b < high)) return false;
    }
    for (const [a, b] of this.#lacks) if (low <= a && b <= high) return false;
    return true;
  }

  /** A triangulation has a chord exactly if none of its chords crosses it. */
  #isBarred(low: number, high: number): boolean {
    return (
      this.#lacks.some(([a, b]) => a === low && b === high) ||
      this.#has.some(
        ([a, b]) => (a < low && low < b && b < high) || (low < a && a < high && high < b),
      )
    );
  }

  /** Ears within are the tree's leaves, which Hurtado and Noy's formula counts. An end has one region if its part is an edge. */
  #byFormula(regions: number): Table {
    if (this.traits.cap === 0) return tableOf([0], [catalan(regions)]);
    const key = (ears: number, low: number, high: number): number => (3 * ears + low) * 3 + high;
    if (regions === 1) return tableOf([key(1, 1, 1)], [1n]);
    const oneSided = treesByLeaves(regions - 1);
    const entries = treesByLeaves(regions)
      .flatMap((count, at) => {
        const sided = oneSided.at(at) ?? 0n;
        return [
          [key(at + 1, 1, 2), sided],
          [key(at + 1, 2, 1), sided],
          [key(at + 1, 2, 2), count - 2n * sided],
        ] as const;
      })
      .filter(([, count]) => count > 0n);
    return tableOf(
      entries.map(([state]) => state),
      entries.map(([, count]) => count),
    );
  }
}

/** Entry k - 1 is 2^(m - 2k + 1) C(m - 1, 2k - 2) Catalan(k - 1): the binary trees of m nodes with k leaves. */
function treesByLeaves(nodes: number): bigint[] {
  const counts = [1n << BigInt(nodes - 1)];
  for (let k = 1; 2 * k + 1 <= nodes; k++) {
    counts.push(
      (counts[k - 1] * BigInt((nodes - 2 * k + 1) * (nodes - 2 * k))) / BigInt(4 * k * (k + 1)),
    );
  }
  return counts;
}
