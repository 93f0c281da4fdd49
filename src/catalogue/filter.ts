import { Conditions, type IntRange, type Where } from "../core/counting/conditions.js";
import { Orbit } from "../core/symmetry/orbit.js";
import { cdsLabel } from "../core/triangulations/cds.js";
import type { Chord } from "../core/triangulations/chords.js";
import { SYMMETRIES } from "../core/triangulations/dihedral.js";
import { Prisma } from "../database/generated/client.js";
import { readCdsLabel } from "../formats/cdsLabel.js";
import { triangulationById } from "../formats/triangulationById.js";
import { masksOf, WORDS } from "./chordBits.js";

/** A `Where` with the CDS as a label and the orbit as an id. */
export interface FilterInput extends Omit<Where, "cds" | "orbit"> {
  readonly cds?: string | null;
  readonly orbit?: string | null;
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

function rangeSql(column: string, range?: IntRange | null): Prisma.Sql[] {
  return [
    ...(range?.min == null ? [] : [Prisma.sql`${Prisma.raw(column)} >= ${range.min}::int`]),
    ...(range?.max == null ? [] : [Prisma.sql`${Prisma.raw(column)} <= ${range.max}::int`]),
  ];
}

function chordsSql(n: number, chords: readonly Chord[], present: boolean): Prisma.Sql[] {
  if (chords.length === 0) return [];
  const masks = masksOf(n, chords);
  return WORDS.filter((word) => masks[word] !== 0n).map((word) => {
    const [column, mask] = [Prisma.raw(`chords_${word}`), masks[word]];
    // As inequalities, which the planner does not take for rare, so that pages keep to the index.
    return present
      ? Prisma.sql`${column} & ${mask}::bigint >= ${mask}::bigint`
      : Prisma.sql`${column} & ${mask}::bigint <= 0`;
  });
}

/** A checked filter on the n-gon's catalogue. */
export class Filter {
  readonly input: FilterInput;
  readonly where: Where;
  readonly conditions: Conditions;
  readonly grain: Grain;
  readonly picksMembers: boolean;

  constructor(
    readonly n: number,
    input?: FilterInput | null,
  ) {
    const { cds, orbit, ears, maxDegree, symmetry, height, hasChords, lacksChords } = (this.input =
      input ?? {});
    const degrees = cds == null ? undefined : readCdsLabel(n, cds);
    const range = (given?: IntRange | null): IntRange => ({ min: given?.min, max: given?.max });
    this.grain = grainOf(input);
    this.picksMembers = picksMembers(input);
    this.where = {
      cds: degrees,
      orbit: orbit == null ? undefined : Orbit.of(triangulationById(orbit, n)),
      ears: range(ears),
      maxDegree: range(maxDegree),
      // A label that no triangulation can have matches nothing.
      symmetry: degrees === null ? [] : symmetry,
      height: range(height),
      hasChords,
      lacksChords,
    };
    this.conditions = new Conditions(n, this.where);
  }

  /** `cdsRanks` maps each stored label to its key. */
  toSql(cdsRanks: ReadonlyMap<string, { cdsRank: number }>): Prisma.Sql {
    const { n, input, where, conditions } = this;
    const parts = [
      Prisma.sql`n = ${n}::smallint`,
      ...rangeSql("ears", input.ears),
      ...rangeSql("max_degree", input.maxDegree),
      ...rangeSql("height", input.height),
      ...chordsSql(n, conditions.has, true),
      ...chordsSql(n, conditions.lacks, false),
    ];
    if (where.orbit) {
      parts.push(Prisma.sql`orbit_rank = ${Number(where.orbit.representative.rank)}::int`);
    }
    if (input.symmetry) {
      const indices = conditions.symmetry.map((name) => SYMMETRIES.indexOf(name));
      parts.push(Prisma.sql`symmetry = ANY(${indices}::smallint[])`);
    }
    if (input.cds != null) {
      const found = where.cds && cdsRanks.get(cdsLabel(where.cds));
      parts.push(found ? Prisma.sql`cds_rank = ${found.cdsRank}::int` : Prisma.sql`false`);
    }
    return Prisma.join(parts, " AND ");
  }
}
