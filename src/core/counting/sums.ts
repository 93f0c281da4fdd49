function hash(key: number): number {
  const mixed = Math.imul((key | 0) ^ Math.imul((key / 2 ** 32) | 0, 0x85ebca6b), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** Sums of counts by integer keys up to 2^53, which a Map would box one by one. */
export class Sums {
  readonly keys: number[] = [];
  readonly counts: bigint[] = [];
  /** Open addressing: an index into `keys`, plus 1. */
  #slots = new Int32Array(8);

  add(key: number, count: bigint): void {
    const slot = this.#slotOf(key);
    const index = this.#slots[slot] - 1;
    if (index >= 0) {
      this.counts[index] += count;
      return;
    }
    this.counts.push(count);
    this.#slots[slot] = this.keys.push(key);
    if (2 * this.keys.length > this.#slots.length) {
      this.#slots = new Int32Array(4 * this.#slots.length);
      this.keys.forEach((each, at) => (this.#slots[this.#slotOf(each)] = at + 1));
    }
  }

  get(key: number): bigint {
    const index = this.#slots[this.#slotOf(key)] - 1;
    return index < 0 ? 0n : this.counts[index];
  }

  #slotOf(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hash(key) & mask;
    while (slots[slot] !== 0 && this.keys[slots[slot] - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  }
}

/** The same in doubles, several times quicker, and with the least rank that has come with each key. */
export class RankedSums {
  /** Triples of key, count and rank. A count of 0 marks a free slot. */
  #slots = new Float64Array(3 * 8);
  #mask = 7;
  #size = 0;

  add(key: number, count: number, rank: number): void {
    const slots = this.#slots;
    let slot = hash(key) & this.#mask;
    while (slots[3 * slot] !== key && slots[3 * slot + 1] !== 0) slot = (slot + 1) & this.#mask;
    const at = 3 * slot;
    const isNew = slots[at + 1] === 0;
    slots[at + 1] += count;
    if (isNew || rank < slots[at + 2]) slots[at + 2] = rank;
    if (!isNew) return;
    slots[at] = key;
    if (2 * ++this.#size > this.#mask) this.#grow();
  }

  /** The triples, packed. */
  entries(): Float64Array {
    const slots = this.#slots;
    const entries = new Float64Array(3 * this.#size);
    for (let at = 0, to = 0; at < slots.length; at += 3) {
      if (slots[at + 1] !== 0) {
        for (let part = 0; part < 3; part++) entries[to++] = slots[at + part];
      }
    }
    return entries;
  }

  #grow(): void {
    const entries = this.entries();
    this.#slots = new Float64Array(2 * this.#slots.length);
    this.#mask = 2 * this.#mask + 1;
    this.#size = 0;
    for (let at = 0; at < entries.length; at += 3) {
      this.add(entries[at], entries[at + 1], entries[at + 2]);
    }
  }
}
