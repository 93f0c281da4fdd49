import { OrbitWalker } from "../core/enumeration/orbitWalker.js";
import { Profile } from "../core/enumeration/profile.js";
import { type RankRange, Walker } from "../core/enumeration/walker.js";
import { SYMMETRIES } from "../core/triangulations/dihedral.js";
import { ByteWriter } from "./byteWriter.js";

export const EXPORT_FORMATS = ["ids", "csv", "ndjson", "topcom", "parquet"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportSpec {
  readonly n: number;
  /** One row per orbit, that of its representative. */
  readonly orbits: boolean;
  readonly format: ExportFormat;
}

export const COLUMNS = [
  "id",
  "n",
  "rank",
  "orbit",
  "cds",
  "ears",
  "maxDegree",
  "height",
  "symmetry",
  "orbitSize",
  "chords",
] as const;

/** The chords' ends are in one flat list. */
export type Columns = Record<(typeof COLUMNS)[number], (string | number | bigint)[]>;

export const columnName = (column: string): string =>
  column.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export function exportHeader({ format }: ExportSpec): string {
  return format === "csv" ? `${COLUMNS.map(columnName).join()}\n` : "";
}

export function longestRow({ n, format }: ExportSpec): number {
  return format === "ids" ? 24 : 220 + 20 * n;
}

/** What stands before each of COLUMNS, and after the last. */
const PUNCTUATION = {
  csv: ["", ",", ",", ",", ",", ",", ",", ",", ",", ",", ',"', '"\n'],
  ndjson: [
    ...['{"id":"', '","n":', ',"rank":"', '","orbit":"', '","cds":"', '","ears":', ',"maxDegree":'],
    ...[',"height":', ',"symmetry":"', '","orbitSize":', ',"chords":', "}\n"],
  ],
};

/** Bits per vertex in a sort key. */
const BITS = 10;
const MASK = 2 ** BITS - 1;

/** Writes the rows of any range of ranks, straight from the walker's arrays. */
export class ExportRows {
  readonly #walker: Walker;
  readonly #profile: Profile;
  readonly #out = new ByteWriter();
  readonly #keys: Int32Array;
  readonly #idPrefix: string;

  constructor(private readonly spec: ExportSpec) {
    this.#walker = spec.orbits ? new OrbitWalker(spec.n) : new Walker(spec.n);
    this.#profile = new Profile(this.#walker);
    this.#keys = new Int32Array(spec.n);
    this.#idPrefix = `${spec.orbits ? "O" : "T"}${spec.n}.`;
  }

  write(range: RankRange): Uint8Array<ArrayBuffer> {
    this.#walker.walk(range, this.#writeRow);
    return this.#out.take();
  }

  columns(range: RankRange): Columns {
    const { n } = this.spec;
    const profile = this.#profile;
    const columns = Object.fromEntries(COLUMNS.map((name) => [name, []])) as unknown as Columns;
    this.#walker.walk(range, (rank) => {
      profile.update();
      columns.id.push(this.#idPrefix + rank);
      columns.n.push(n);
      columns.rank.push(BigInt(rank));
      columns.orbit.push(`O${n}.${profile.orbitRank}`);
      columns.ears.push(profile.ears);
      columns.maxDegree.push(profile.maxDegree);
      columns.height.push(profile.height);
      columns.symmetry.push(SYMMETRIES[profile.symmetry]);
      columns.orbitSize.push(profile.orbitSize);
      this.#sortChords();
      for (let i = 0; i < n - 3; i++) {
        columns.chords.push(this.#keys[i] >> BITS, this.#keys[i] & MASK);
      }
      this.#out.reserve(longestRow(this.spec));
      this.#writeCds();
      this.#out.text("\n");
    });
    return { ...columns, cds: new TextDecoder().decode(this.#out.take()).split("\n").slice(0, -1) };
  }

  readonly #writeRow = (rank: number): void => {
    const { format } = this.spec;
    this.#out.reserve(longestRow(this.spec));
    if (format === "ids") this.#out.text(this.#idPrefix).number(rank).text("\n");
    else if (format === "topcom") this.#writeTopcom(rank);
    else this.#writeRecord(rank, format === "csv" ? PUNCTUATION.csv : PUNCTUATION.ndjson);
  };

  #writeTopcom(rank: number): void {
    const { n, low, apex, high } = this.#walker;
    for (let i = 0; i < n - 2; i++) {
      const pair = ((low[i] + 1) << BITS) | (apex[i] + 1);
      this.#insert(i, high[i] === n - 1 ? pair : (pair << BITS) | (high[i] + 1));
    }
    const out = this.#out.text("T[").number(rank).text("] := {");
    for (let i = 0; i < n - 2; i++) {
      const key = this.#keys[i];
      out
        .text(i === 0 ? "{" : ",{")
        .number(key >> (2 * BITS))
        .text(",");
      out
        .number((key >> BITS) & MASK)
        .text(",")
        .number(key & MASK)
        .text("}");
    }
    out.text("};\n");
  }

  #writeRecord(rank: number, before: readonly string[]): void {
    const { n } = this.spec;
    const profile = this.#profile;
    const out = this.#out;
    profile.update();
    out.text(before[0]).text(this.#idPrefix).number(rank);
    out.text(before[1]).number(n).text(before[2]).number(rank);
    out.text(before[3]).text("O").number(n).text(".").number(profile.orbitRank);
    out.text(before[4]);
    this.#writeCds();
    out.text(before[5]).number(profile.ears).text(before[6]).number(profile.maxDegree);
    out.text(before[7]).number(profile.height).text(before[8]).text(SYMMETRIES[profile.symmetry]);
    out.text(before[9]).number(profile.orbitSize).text(before[10]);
    this.#writeChords();
    out.text(before[11]);
  }

  #writeCds(): void {
    const { degreeCounts, maxDegree } = this.#profile;
    for (let degree = 1; degree <= maxDegree; degree++) {
      if (degreeCounts[degree] === 0) continue;
      this.#out.number(degree);
      if (degreeCounts[degree] > 1) this.#out.text("^").number(degreeCounts[degree]);
      if (degree < maxDegree) this.#out.text(" ");
    }
  }

  #sortChords(): void {
    const { n, low, high } = this.#walker;
    for (let i = 1; i < n - 2; i++) {
      this.#insert(
        i - 1,
        high[i] === n - 1 ? (1 << BITS) | (low[i] + 2) : ((low[i] + 2) << BITS) | (high[i] + 2),
      );
    }
  }

  #writeChords(): void {
    const { n } = this.spec;
    this.#sortChords();
    const out = this.#out.text("[");
    for (let i = 0; i < n - 3; i++) {
      out
        .text(i === 0 ? "[" : ",[")
        .number(this.#keys[i] >> BITS)
        .text(",")
        .number(this.#keys[i] & MASK)
        .text("]");
    }
    out.text("]");
  }

  /** A step of insertion sort: the regions come nearly in order. */
  #insert(count: number, key: number): void {
    const keys = this.#keys;
    let at = count;
    for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
}
