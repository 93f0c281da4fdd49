import { CdsCensus } from "../../core/enumeration/cdsCensus.js";
import { Profile } from "../../core/enumeration/profile.js";
import { type RankRange, Walker } from "../../core/enumeration/walker.js";
import { chordBits, spanOf, spanShift } from "../chordBits.js";
import { HeightCounts } from "../heightCounts.js";

/** The columns that CopyRows writes, each with its size in bytes. */
export const COPY_COLUMNS = {
  triangulation: {
    chords_0: 8,
    chords_1: 8,
    chords_2: 8,
    rank: 4,
    orbit_rank: 4,
    cds_rank: 4,
    ears: 2,
    max_degree: 2,
    symmetry: 2,
    orbit_size: 2,
    height: 2,
  },
  orbit: {
    height_counts: 8,
    orbit_rank: 4,
    cds_rank: 4,
    chord_spans: 4,
    ears: 2,
    max_degree: 2,
    symmetry: 2,
    orbit_size: 2,
  },
} as const;

export type Table = keyof typeof COPY_COLUMNS;
export type CopyChunk = Record<Table, Uint8Array<ArrayBuffer>>;

/** Rows of one table in PostgreSQL's binary COPY format: a field count, then each length and value. */
class RowBuffer {
  readonly #view: DataView<ArrayBuffer>;
  readonly #fields: number;
  #at = 0;

  constructor(table: Table, capacity: number) {
    const sizes: number[] = Object.values(COPY_COLUMNS[table]);
    this.#fields = sizes.length;
    this.#view = new DataView(
      new ArrayBuffer(capacity * sizes.reduce((sum, size) => sum + 4 + size, 2)),
    );
  }

  row(): this {
    this.#view.setInt16(this.#at, this.#fields);
    this.#at += 2;
    return this;
  }

  int16(value: number): this {
    this.#view.setInt32(this.#at, 2);
    this.#view.setInt16(this.#at + 4, value);
    this.#at += 6;
    return this;
  }

  int32(value: number): this {
    this.#view.setInt32(this.#at, 4);
    this.#view.setInt32(this.#at + 4, value);
    this.#at += 8;
    return this;
  }

  int64(upper: number, lower: number): this {
    this.#view.setInt32(this.#at, 8);
    this.#view.setInt32(this.#at + 4, upper);
    this.#view.setInt32(this.#at + 8, lower);
    this.#at += 12;
    return this;
  }

  /** A copy of the rows written since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const rows = new Uint8Array(this.#view.buffer.slice(0, this.#at));
    this.#at = 0;
    return rows;
  }
}

export const CHUNK_ROWS = 8192;

/** Makes the stored rows of any range of at most CHUNK_ROWS ranks. */
export class CopyRows {
  readonly census: CdsCensus;
  readonly #walker: Walker;
  readonly #profile: Profile;
  readonly #heightCounts: HeightCounts;
  readonly #triangulations = new RowBuffer("triangulation", CHUNK_ROWS);
  readonly #orbits = new RowBuffer("orbit", CHUNK_ROWS);
  /** By the walker's low * n + high: the chord's bit, counted through the three 64-bit words. */
  readonly #bitOf: Int32Array;
  readonly #halfWords = new Int32Array(6);

  constructor(n: number) {
    this.census = new CdsCensus(n);
    this.#walker = new Walker(n);
    this.#profile = new Profile(this.#walker);
    this.#heightCounts = new HeightCounts(this.#walker);
    this.#bitOf = new Int32Array(n * n);
    for (const { chord, word, bit } of chordBits(n)) {
      const [a, b] = chord.map((vertex) => (vertex + n - 2) % n);
      this.#bitOf[Math.min(a, b) * n + Math.max(a, b)] = 64 * word + bit;
    }
  }

  write(range: RankRange): CopyChunk {
    this.#walker.walk(range, this.#writeRow);
    return { triangulation: this.#triangulations.take(), orbit: this.#orbits.take() };
  }

  readonly #writeRow = (rank: number): void => {
    const { n, low, high } = this.#walker;
    const profile = this.#profile;
    const halves = this.#halfWords;
    profile.update();
    for (let half = 0; half < 6; half++) halves[half] = 0;
    for (let i = 1; i < n - 2; i++) {
      const bit = this.#bitOf[low[i] * n + high[i]];
      halves[bit >> 5] |= 1 << (bit & 31);
    }
    const cdsRank = this.census.classOf(profile).rank;
    const row = this.#triangulations.row();
    row.int64(halves[1], halves[0]).int64(halves[3], halves[2]).int64(halves[5], halves[4]);
    row.int32(rank).int32(profile.orbitRank).int32(cdsRank);
    this.#writeInvariants(row).int16(profile.height);

    if (profile.orbitRank !== rank) return;
    let spans = 0;
    for (let i = 1; i < n - 2; i++) spans += 1 << spanShift(spanOf(n, low[i], high[i]));
    const heights = this.#heightCounts.packed();
    const orbit = this.#orbits.row().int64(Number(heights >> 32n), Number(heights & 0xffffffffn));
    this.#writeInvariants(orbit.int32(rank).int32(cdsRank).int32(spans));
  };

  #writeInvariants(row: RowBuffer): RowBuffer {
    const { ears, maxDegree, symmetry, orbitSize } = this.#profile;
    return row.int16(ears).int16(maxDegree).int16(symmetry).int16(orbitSize);
  }
}
