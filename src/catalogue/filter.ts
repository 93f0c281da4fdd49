import { Orbit } from "../core/symmetry/orbit.js";
import { cdsLabel } from "../core/triangulations/cds.js";
import { checkChord } from "../core/triangulations/chords.js";
import { SYMMETRIES, type Symmetry } from "../core/triangulations/dihedral.js";
import { Prisma } from "../database/generated/client.js";
import { readCdsLabel } from "../formats/cdsLabel.js";
import { triangulationById } from "../formats/triangulationById.js";
import { masksOf, WORDS } from "./chordBits.js";

export interface IntRange {
  readonly min?: number | null;
  readonly max?: number | null;
}

export interface FilterInput {
  readonly cds?: string | null;
  readonly orbit?: string | null;
  readonly ears?: IntRange | null;
  readonly maxDegree?: IntRange | null;
  readonly symmetry?: readonly Symmetry[] | null;
  readonly height?: IntRange | null;
  readonly hasChords?: readonly (readonly number[])[] | null;
  readonly lacksChords?: readonly (readonly number[])[] | null;
}

/** From the fewest rows to the most. Each has the columns of the ones before it. */
const GRAINS = ["cds_class", "orbit", "triangulation"] as const;
export type Grain = (typeof GRAINS)[number];

export function finestOf(grains: readonly Grain[]): Grain {
  return GRAINS.findLast((grain) => grains.includes(grain)) ?? "cds_class";
}

const bounds = (range?: IntRange | null): boolean => range?.min != null || range?.max != null;

/** The smallest table that can tell what matches. */
export function grainOf(input?: FilterInput | null): Grain {
  if (bounds(input?.height) || input?.hasChords?.length || input?.lacksChords?.length) {
    return "triangulation";
  }
  return input?.orbit != null || input?.symmetry ? "orbit" : "cds_class";
}

/** True if it names chords or an orbit, and so tells apart orbits that are alike in all traits. */
export function picksMembers(input?: FilterInput | null): boolean {
  return (
    input?.orbit != null || Boolean(input?.hasChords?.length) || Boolean(input?.lacksChords?.length)
  );
}

export function isEmptyFilter(input?: FilterInput | null): boolean {
  return (
    grainOf(input) === "cds_class" &&
    input?.cds == null &&
    !bounds(input?.ears) &&
    !bounds(input?.maxDegree)
  );
}

/** A checked filter on the n-gon's catalogue. */
export class Filter {
  /** The label asked for: undefined for any, null for one that no triangulation can have. */
  readonly cds?: string | null;
  readonly grain: Grain;
  readonly picksMembers: boolean;
  readonly #conditions: Prisma.Sql[] = [];

  constructor(
    readonly n: number,
    input?: FilterInput | null,
  ) {
    const { cds, orbit, ears, maxDegree, symmetry, height, hasChords, lacksChords } = input ?? {};
    this.grain = grainOf(input);
    this.picksMembers = picksMembers(input);
    if (cds != null) {
      const degrees = readCdsLabel(n, cds);
      this.cds = degrees && cdsLabel(degrees);
    }
    if (orbit != null) {
      const { rank } = Orbit.of(triangulationById(orbit, n)).representative;
      this.#conditions.push(Prisma.sql`orbit_rank = ${Number(rank)}::int`);
    }
    if (symmetry != null) {
      const indices = SYMMETRIES.flatMap((name, index) => (symmetry.includes(name) ? [index] : []));
      this.#conditions.push(Prisma.sql`symmetry = ANY(${indices}::smallint[])`);
    }
    this.#addRange("ears", ears);
    this.#addRange("max_degree", maxDegree);
    this.#addRange("height", height);
    this.#addChords(hasChords, true);
    this.#addChords(lacksChords, false);
  }

  /** `cdsRanks` maps each stored label to its key. */
  toSql(cdsRanks: ReadonlyMap<string, { cdsRank: number }>): Prisma.Sql {
    const conditions = [Prisma.sql`n = ${this.n}::smallint`, ...this.#conditions];
    if (this.cds !== undefined) {
      const found = this.cds === null ? undefined : cdsRanks.get(this.cds);
      conditions.push(found ? Prisma.sql`cds_rank = ${found.cdsRank}::int` : Prisma.sql`false`);
    }
    return Prisma.join(conditions, " AND ");
  }

  #addRange(column: string, range?: IntRange | null): void {
    if (range?.min != null) {
      this.#conditions.push(Prisma.sql`${Prisma.raw(column)} >= ${range.min}::int`);
    }
    if (range?.max != null) {
      this.#conditions.push(Prisma.sql`${Prisma.raw(column)} <= ${range.max}::int`);
    }
  }

  #addChords(pairs: FilterInput["hasChords"], present: boolean): void {
    if (!pairs?.length) return;
    const masks = masksOf(
      this.n,
      pairs.map((pair) => checkChord(this.n, pair)),
    );
    for (const word of WORDS.filter((each) => masks[each] !== 0n)) {
      const [column, mask] = [Prisma.raw(`chords_${word}`), masks[word]];
      // As inequalities, which the planner does not take for rare, so that pages keep to the index.
      this.#conditions.push(
        present
          ? Prisma.sql`${column} & ${mask}::bigint >= ${mask}::bigint`
          : Prisma.sql`${column} & ${mask}::bigint <= 0`,
      );
    }
  }
}
