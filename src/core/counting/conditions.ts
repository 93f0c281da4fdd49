import { checkList, checkNumbers, expected, isRecord } from "../arguments.js";
import { badInput, quote } from "../errors.js";
import { checkOrbit, type Orbit } from "../symmetry/orbit.js";
import { type Cds, cdsOfDegrees } from "../triangulations/cds.js";
import { checkChord, type Chord, compareChords } from "../triangulations/chords.js";
import { SYMMETRIES, type Symmetry } from "../triangulations/dihedral.js";
import { ParsingTree } from "../triangulations/parsingTree.js";
import { checkTriangulation, type Triangulation } from "../triangulations/triangulation.js";

/** Both ends are included, and either may be left out. */
export interface IntRange {
  readonly min?: number | null;
  readonly max?: number | null;
}

/** All that are given must hold. */
export interface Where {
  readonly cds?: Cds | null;
  readonly orbit?: Orbit | null;
  readonly ears?: IntRange | null;
  readonly maxDegree?: IntRange | null;
  readonly symmetry?: readonly Symmetry[] | null;
  readonly height?: IntRange | null;
  readonly hasChords?: readonly (readonly number[])[] | null;
  readonly lacksChords?: readonly (readonly number[])[] | null;
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
  /** True if every triangulation is within them. */
  readonly isAll: boolean;
}

const NAMES = [
  "cds",
  "orbit",
  "ears",
  "maxDegree",
  "symmetry",
  "height",
  "hasChords",
  "lacksChords",
];

function boundsOf(
  name: string,
  range: IntRange | null | undefined,
  least: number,
  greatest: number,
): Bounds {
  const fits = ([end, value]: [string, unknown]): boolean =>
    (end === "min" || end === "max") && (value == null || Number.isInteger(value));
  if (range != null && !(isRecord(range) && Object.entries(range).every(fits))) {
    throw expected(`{ min, max } of integers for ${name}`, range);
  }
  const { min: from, max: to }: IntRange = range ?? {};
  const [min, max] = [Math.max(from ?? least, least), Math.min(to ?? greatest, greatest)];
  return { min, max, isAll: min === least && max === greatest };
}

export const isWithin = ({ min, max }: Bounds, value: number): boolean =>
  min <= value && value <= max;

/** A `Where`, checked, and in one spelling. */
export class Conditions {
  readonly cds?: Cds;
  readonly orbit?: Orbit;
  readonly ears: Bounds;
  readonly maxDegree: Bounds;
  readonly height: Bounds;
  readonly symmetry: readonly Symmetry[];
  readonly has: readonly Chord[];
  readonly lacks: readonly Chord[];

  constructor(
    readonly n: number,
    where: Where,
  ) {
    const given: unknown = where;
    if (!isRecord(given)) {
      throw expected("conditions such as { ears: { max: 2 } }", where);
    }
    const stranger = Object.keys(where).find((name) => !NAMES.includes(name));
    if (stranger) {
      throw badInput(`There is no condition ${quote(stranger)}. Use ${NAMES.join(", ")}.`);
    }
    if (where.cds != null) {
      this.cds = cdsOfDegrees(checkNumbers(where.cds, "a CDS, such as [1, 1, 1, 3]"));
    }
    if (where.orbit != null) {
      checkTriangulation((this.orbit = checkOrbit(where.orbit)).representative, n);
    }
    this.ears = boundsOf("ears", where.ears, 2, n === 3 ? 3 : Math.floor(n / 2));
    this.maxDegree = boundsOf("maxDegree", where.maxDegree, Math.min(n - 3, 2), n - 3);
    this.height = boundsOf("height", where.height, Math.ceil(Math.log2(n - 1)), n - 2);
    const symmetry = checkList(where.symmetry ?? SYMMETRIES, "an array of symmetries");
    const unknown = symmetry.findIndex((name) => !SYMMETRIES.includes(name));
    if (unknown >= 0) throw expected(`one of ${SYMMETRIES.join(", ")}`, symmetry[unknown]);
    this.symmetry = SYMMETRIES.filter((name) => symmetry.includes(name));
    [this.has, this.lacks] = [where.hasChords, where.lacksChords].map((pairs) =>
      checkList(pairs ?? [], "an array of chords")
        .map((pair) => checkChord(n, checkNumbers(pair, "a chord, such as [1, 3]")))
        .sort(compareChords)
        .filter((chord, at, all) => at === 0 || compareChords(chord, all[at - 1]) !== 0),
    );
  }

  get namesChords(): boolean {
    return this.has.length + this.lacks.length > 0;
  }

  get picksSymmetry(): boolean {
    return this.symmetry.length < SYMMETRIES.length;
  }

  /** True if the members of an orbit all match, or none. */
  get isInvariant(): boolean {
    return !this.namesChords && this.height.isAll;
  }

  get isAll(): boolean {
    return (
      this.isInvariant &&
      !this.picksSymmetry &&
      !this.cds &&
      !this.orbit &&
      this.ears.isAll &&
      this.maxDegree.isAll
    );
  }

  /** True where it is plain without counting that nothing matches. */
  get isVoid(): boolean {
    const { n, cds, ears, maxDegree, height, symmetry } = this;
    const isCds =
      !cds || (cds.every(Number.isInteger) && cds.reduce((a, b) => a + b, 0) === 2 * (n - 3));
    return (
      !isCds || symmetry.length === 0 || [ears, maxDegree, height].some(({ min, max }) => min > max)
    );
  }

  /** All but the symmetry and the orbit. */
  admits(triangulation: Triangulation): boolean {
    const holds = (chord: Chord): boolean =>
      triangulation.chords.some((own) => compareChords(own, chord) === 0);
    return (
      isWithin(this.ears, triangulation.ears) &&
      isWithin(this.maxDegree, triangulation.maxDegree) &&
      (!this.cds || this.cds.join() === triangulation.cds.join()) &&
      this.has.every(holds) &&
      !this.lacks.some(holds) &&
      (this.height.isAll || isWithin(this.height, new ParsingTree(triangulation).height))
    );
  }
}
