/**
 * Affine maps, each kept once: neighbouring tiles mostly have the same, and few maps stay in the
 * processor's cache. A map is a bound on its error, then a, b, c of a x + b y + c for each output.
 */
export class Maps {
  entries: Float64Array;
  readonly #places = new Map<number, number>();
  #used = 0;

  constructor(private readonly length: number) {
    this.entries = new Float64Array(64 * length);
  }

  /** Where the map is, or one that differs from it only by rounding. */
  add(map: Float64Array): number {
    const { length } = this;
    let digest = 0;
    for (let at = 1; at < length; at++) digest += map[at] * (1 + ((at * at) % 29) / 31);
    const key = Math.round(digest * 2 ** 20) & 0x3fffffff;
    const known = this.#places.get(key);
    if (known !== undefined && this.#agrees(known, map)) return known;

    if (this.#used === this.entries.length) {
      const larger = new Float64Array(2 * this.#used);
      larger.set(this.entries);
      this.entries = larger;
    }
    const place = this.#used;
    this.entries.set(map, place);
    this.#places.set(key, place);
    this.#used += length;
    return place;
  }

  #agrees(place: number, map: Float64Array): boolean {
    const { entries } = this;
    const slack = map[0] / 8;
    for (let at = 1; at < this.length; at++) {
      if (!(Math.abs(entries[place + at] - map[at]) <= slack)) return false;
    }
    return true;
  }
}
