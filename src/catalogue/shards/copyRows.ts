import { type RankRange, Walker } from "../../core/enumeration/walker.js";
import { chordBits } from "../chordBits.js";
import { HEIGHT_BITS, ORBIT, type OrbitTable } from "./orbitTable.js";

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
    class_rank: 4,
    ears: 2,
    max_degree: 2,
    symmetry: 2,
    orbit_size: 2,
  },
} as const;

export type Table = keyof typeof COPY_COLUMNS;
export type CopyChunk = Record<Table, Uint8Array<ArrayBuffer>>;

export const CHUNK_ROWS = 8192;

/**
 * Rows of one table in PostgreSQL's binary COPY format: a field count, then each length and value.
 * Only the values differ from row to row, so the rest is written once.
 */
class RowBuffer {
  readonly view: DataView<ArrayBuffer>;
  readonly #rowBytes: number;
  #end = 0;

  constructor(table: Table) {
    const sizes: number[] = Object.values(COPY_COLUMNS[table]);
    this.#rowBytes = sizes.reduce((sum, size) => sum + 4 + size, 2);
    this.view = new DataView(new ArrayBuffer(CHUNK_ROWS * this.#rowBytes));
    for (let at = 0; at < this.view.byteLength;) {
      this.view.setInt16(at, sizes.length);
      at += 2;
      for (const size of sizes) {
        this.view.setInt32(at, size);
        at += 4 + size;
      }
    }
  }

  /** Where the next row's first value goes. */
  next(): number {
    return (this.#end += this.#rowBytes) - this.#rowBytes + 6;
  }

  /** A copy of the rows written since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const rows = new Uint8Array(this.view.buffer.slice(0, this.#end));
    this.#end = 0;
    return rows;
  }
}

/** From one value to the next. */
const [INT64, INT32, INT16] = [12, 8, 6];

/** Makes the stored rows of any range of at most CHUNK_ROWS ranks. */
export class CopyRows {
  readonly #walker: Walker;
  readonly #triangulations = new RowBuffer("triangulation");
  readonly #orbits = new RowBuffer("orbit");
  /** By the walker's low * n + high: the chord's bit, counted through the three 64-bit words. */
  readonly #bitOf: Int32Array;
  readonly #halfWords = new Int32Array(6);

  constructor(readonly table: OrbitTable) {
    const { n } = table;
    this.#walker = new Walker(n);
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
    const { orbits, members } = this.table;
    const halves = this.#halfWords;
    for (let i = 1; i < n - 2; i++) {
      const bit = this.#bitOf[low[i] * n + high[i]];
      halves[bit >> 5] |= 1 << (bit & 31);
    }
    const { view } = this.#triangulations;
    const member = members[rank];
    const orbit = ORBIT.words * (member >> HEIGHT_BITS);
    let at = this.#triangulations.next();
    for (let half = 0; half < 6; half += 2, at += INT64) {
      view.setInt32(at, halves[half + 1]);
      view.setInt32(at + 4, halves[half]);
      halves[half] = halves[half + 1] = 0;
    }
    view.setInt32(at, rank);
    view.setInt32(at + INT32, orbits[orbit + ORBIT.rank]);
    view.setInt32(at + 2 * INT32, orbits[orbit + ORBIT.cdsRank]);
    at = this.#writeInvariants(view, at + 3 * INT32, orbit);
    view.setInt16(at, member & ((1 << HEIGHT_BITS) - 1));
    if (orbits[orbit + ORBIT.rank] === rank) this.#writeOrbit(orbit);
  };

  #writeOrbit(orbit: number): void {
    const { orbits } = this.table;
    const { view } = this.#orbits;
    const at = this.#orbits.next();
    view.setInt32(at, orbits[orbit + ORBIT.heights]);
    view.setInt32(at + 4, orbits[orbit + ORBIT.heights + 1]);
    view.setInt32(at + INT64, orbits[orbit + ORBIT.rank]);
    view.setInt32(at + INT64 + INT32, orbits[orbit + ORBIT.cdsRank]);
    view.setInt32(at + INT64 + 2 * INT32, orbits[orbit + ORBIT.spans]);
    view.setInt32(at + INT64 + 3 * INT32, orbits[orbit + ORBIT.classRank]);
    this.#writeInvariants(view, at + INT64 + 4 * INT32, orbit);
  }

  /** Returns where the next value goes. */
  #writeInvariants(view: DataView, at: number, orbit: number): number {
    const { orbits } = this.table;
    view.setInt16(at, orbits[orbit + ORBIT.earsAndDegree] >> 16);
    view.setInt16(at + INT16, orbits[orbit + ORBIT.earsAndDegree]);
    view.setInt16(at + 2 * INT16, orbits[orbit + ORBIT.symmetryAndSize] >> 16);
    view.setInt16(at + 3 * INT16, orbits[orbit + ORBIT.symmetryAndSize]);
    return at + 4 * INT16;
  }
}
