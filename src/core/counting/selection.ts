/*
 * Goes down the recurrence. A part is given, for each state that it could have, the number of ways
 * to complete the triangulation around it. That ranks and unranks within a filter, and counts chords.
 */

import type { Splits } from "../triangulations/splits.js";
import type { Layer, Layers } from "./layers.js";
import type { Recurrence, Table } from "./recurrence.js";
import { Sums } from "./sums.js";

/** Per layer, the completions of each state, signed. */
type Context = readonly Sums[];
/** Per layer, a finished part's state; NaN where it is not in that layer. */
type States = readonly number[];

function total({ keys, counts }: Table, completions: Sums): bigint {
  return keys.reduce((sum, key, at) => sum + counts[at] * completions.get(key), 0n);
}

/** Adds to `into` the completions of a right part, from those of its parent. */
function completeRight(
  recurrence: Recurrence,
  right: Table,
  left: Table,
  parent: Sums,
  into: Sums,
): Sums {
  for (const key of parent.keys.length > 0 ? right.keys : []) {
    const base = recurrence.asRight(key);
    if (Number.isNaN(base)) continue;
    const { keys, counts } = recurrence.absorbed(left, recurrence.highOf(key));
    let sum = 0n;
    for (let at = 0; at < keys.length; at++) sum += counts[at] * parent.get(base + keys[at]);
    if (sum !== 0n) into.add(key, sum);
  }
  return into;
}

/** The same for a left part, beside `count` right parts of one state. */
function completeLeft(
  recurrence: Recurrence,
  state: number,
  count: bigint,
  left: Table,
  parent: Sums,
  into: Sums,
): Sums {
  for (const key of Number.isNaN(state) ? [] : left.keys) {
    const whole = joined(recurrence, state, key);
    const completions = Number.isNaN(whole) ? 0n : parent.get(whole);
    if (completions !== 0n) into.add(key, count * completions);
  }
  return into;
}

function joined(recurrence: Recurrence, right: number, left: number): number {
  return Number.isNaN(right + left)
    ? NaN
    : recurrence.asRight(right) + recurrence.asLeft(left, recurrence.highOf(right));
}

/** The triangulations that meet all conditions but those of symmetry, in rank order. */
export class Selection {
  readonly count: bigint;
  readonly #n: number;
  readonly #layers: readonly Layer[];
  readonly #whole: Context;

  constructor(layers: Layers) {
    const n = (this.#n = layers.conditions.n);
    this.#layers = layers.within();
    this.#whole = this.#layers.map(({ recurrence, height, sign }) => {
      const completions = new Sums();
      for (const key of recurrence.part(0, n - 1, height).keys) {
        if (layers.accepts(recurrence, recurrence.closed(key))) completions.add(key, sign);
      }
      return completions;
    });
    this.count = this.#total(0, n - 1, 0, this.#whole);
  }

  /** The matches from index `from` up to `to`. The array is used again for each. */
  *slice(from: bigint, to: bigint): Generator<Splits> {
    const splits = new Array<number>(this.#n - 2).fill(0);
    if (from >= to) return;
    const parts = this.#parts(splits, 0, 0, this.#n - 1, 0, this.#whole, from, to);
    while (!parts.next().done) yield splits;
  }

  /** How many matches come before a triangulation, which need not be one. */
  countBefore(splits: Splits): bigint {
    let count = 0n;
    const descend = (
      index: number,
      low: number,
      high: number,
      depth: number,
      context: Context,
    ): States => {
      if (high - low === 1) return this.#edge(depth);
      const apex = low + splits[index] + 1;
      for (let earlier = low + 1; earlier < apex; earlier++) {
        count += this.#total(
          low,
          earlier,
          depth + 1,
          this.#forRight(low, earlier, high, depth, context),
        );
      }
      const right = descend(
        index + 1,
        low,
        apex,
        depth + 1,
        this.#forRight(low, apex, high, depth, context),
      );
      const left = descend(
        index + apex - low,
        apex,
        high,
        depth + 1,
        this.#forLeft(right, apex, high, depth, context),
      );
      return this.#joined(right, left, low, high, depth);
    };
    descend(0, 0, this.#n - 1, 0, this.#whole);
    return count;
  }

  /** At low * n + high, how many matches have that chord: its part's count times the completions from outside. */
  chordCounts(): bigint[] {
    const n = this.#n;
    const counts = new Array<bigint>(n * n).fill(0n);
    this.#layers.forEach(({ recurrence, height }, layer) => {
      /** By span, then by the part's low end and bound on height. */
      const contexts = Array.from({ length: n }, () => new Map<number, Sums>());
      const contextOf = (low: number, high: number, bound: number): Sums => {
        const name = Math.min(bound, high - low - 1) * n + low;
        const found = contexts[high - low].get(name) ?? new Sums();
        contexts[high - low].set(name, found);
        return found;
      };
      contexts[n - 1].set(height * n, this.#whole[layer]);
      for (let span = n - 1; span > 1; contexts[span--].clear()) {
        for (const [name, parent] of contexts[span]) {
          const [low, bound] = [name % n, Math.floor(name / n)];
          const high = low + span;
          counts[low * n + high] += total(recurrence.part(low, high, bound), parent);
          for (let apex = low + 1; apex < high && parent.keys.length > 0; apex++) {
            const [right, left] = [
              recurrence.part(low, apex, bound - 1),
              recurrence.part(apex, high, bound - 1),
            ];
            if (right.keys.length === 0 || left.keys.length === 0) continue;
            completeRight(recurrence, right, left, parent, contextOf(low, apex, bound - 1));
            const forLeft = contextOf(apex, high, bound - 1);
            right.keys.forEach((state, at) =>
              completeLeft(recurrence, state, right.counts[at], left, parent, forLeft),
            );
          }
        }
      }
    });
    return counts;
  }

  /** Each triangulation of a part whose completions reach into from..to, with the range among them. */
  *#parts(
    splits: number[],
    index: number,
    low: number,
    high: number,
    depth: number,
    context: Context,
    from: bigint,
    to: bigint,
  ): Generator<[States, bigint, bigint]> {
    if (high - low === 1) {
      yield [this.#edge(depth), from, to];
      return;
    }
    for (let apex = low + 1, start = 0n; apex < high && start < to; apex++) {
      const forRight = this.#forRight(low, apex, high, depth, context);
      const size = this.#total(low, apex, depth + 1, forRight);
      const [first, last] = [
        from > start ? from - start : 0n,
        to - start < size ? to - start : size,
      ];
      start += size;
      if (first >= last) continue;
      splits[index] = apex - low - 1;
      for (const [right, a, b] of this.#parts(
        splits,
        index + 1,
        low,
        apex,
        depth + 1,
        forRight,
        first,
        last,
      )) {
        const forLeft = this.#forLeft(right, apex, high, depth, context);
        for (const [left, c, d] of this.#parts(
          splits,
          index + apex - low,
          apex,
          high,
          depth + 1,
          forLeft,
          a,
          b,
        )) {
          yield [this.#joined(right, left, low, high, depth), c, d];
        }
      }
    }
  }

  #table(layer: number, low: number, high: number, depth: number): Table {
    const { recurrence, height } = this.#layers[layer];
    return recurrence.part(low, high, height - depth);
  }

  #total(low: number, high: number, depth: number, context: Context): bigint {
    return context.reduce(
      (sum, completions, layer) => sum + total(this.#table(layer, low, high, depth), completions),
      0n,
    );
  }

  #forRight(low: number, apex: number, high: number, depth: number, context: Context): Context {
    return this.#layers.map(({ recurrence }, layer) =>
      completeRight(
        recurrence,
        this.#table(layer, low, apex, depth + 1),
        this.#table(layer, apex, high, depth + 1),
        context[layer],
        new Sums(),
      ),
    );
  }

  #forLeft(right: States, apex: number, high: number, depth: number, context: Context): Context {
    return this.#layers.map(({ recurrence }, layer) =>
      completeLeft(
        recurrence,
        right[layer],
        1n,
        this.#table(layer, apex, high, depth + 1),
        context[layer],
        new Sums(),
      ),
    );
  }

  #edge(depth: number): States {
    return this.#layers.map(({ height }) => (depth <= height ? 0 : NaN));
  }

  #joined(right: States, left: States, low: number, high: number, depth: number): States {
    return this.#layers.map(({ recurrence }, layer) => {
      const state = joined(recurrence, right[layer], left[layer]);
      const isAlive = this.#table(layer, low, high, depth).keys.length > 0 && !Number.isNaN(state);
      return isAlive && recurrence.traits.admits(recurrence.codeOf(state)) ? state : NaN;
    });
  }
}
