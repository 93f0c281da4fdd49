import type { Orbit } from "../symmetry/orbit.js";
import type { Cds } from "../triangulations/cds.js";
import { SYMMETRIES, type Symmetry } from "../triangulations/dihedral.js";
import { ParsingTree } from "../triangulations/parsingTree.js";
import type { Triangulation } from "../triangulations/triangulation.js";
import type { Bounds } from "./conditions.js";
import type { Dimension, Layer, Layers } from "./layers.js";
import { byStabilizer, GROUP_ORDERS } from "./stabilizers.js";

export interface TraitValues {
  readonly cds?: Cds;
  readonly ears?: number;
  readonly maxDegree?: number;
  readonly symmetry?: Symmetry;
  readonly orbitSize?: number;
  readonly height?: number;
}

/** One combination of the values that were grouped by. */
export interface StatisticsRow extends TraitValues {
  readonly triangulations: bigint;
  /** How many orbits have a member among them. Null where that varies within orbits too much to be counted. */
  readonly orbits: bigint | null;
}

export const FIELDS = {
  CDS: "cds",
  EARS: "ears",
  MAX_DEGREE: "maxDegree",
  SYMMETRY: "symmetry",
  ORBIT_SIZE: "orbitSize",
  HEIGHT: "height",
} as const;

export function withSymmetry(
  n: number,
  symmetry: Symmetry,
): Required<Pick<TraitValues, "symmetry" | "orbitSize">> {
  return { symmetry, orbitSize: (2 * n) / GROUP_ORDERS[SYMMETRIES.indexOf(symmetry)] };
}

/** Adds up rows by the dimensions. Signed counts may be given; what comes to 0 is left out. */
export class Grouping {
  readonly #rows = new Map<
    string,
    { values: TraitValues; triangulations: bigint; orbits: bigint }
  >();

  constructor(private readonly groupBy: readonly Dimension[]) {}

  keyOf(values: TraitValues): string {
    return this.groupBy.map((dimension) => String(values[FIELDS[dimension]])).join(" ");
  }

  add(values: TraitValues, triangulations: bigint, orbits = 0n): void {
    const key = this.keyOf(values);
    const row = this.#rows.get(key) ?? { values, triangulations: 0n, orbits: 0n };
    row.triangulations += triangulations;
    row.orbits += orbits;
    this.#rows.set(key, row);
  }

  /** Ascending. `placeOf` orders the CDS classes, and is asked only if there are several. */
  rows(hasOrbits: boolean, placeOf: (cds: Cds) => number): StatisticsRow[] {
    const fields = this.groupBy.map((dimension) => FIELDS[dimension]);
    const rows = [...this.#rows.values()].filter(({ triangulations }) => triangulations !== 0n);
    const isOneCds = rows.every(({ values }) => values.cds?.join() === rows[0].values.cds?.join());
    const order = (value: TraitValues[keyof TraitValues]): number =>
      typeof value === "string"
        ? SYMMETRIES.indexOf(value)
        : typeof value === "object"
          ? isOneCds
            ? 0
            : placeOf(value)
          : (value as number);
    return rows
      .map((row) => ({ ...row, places: fields.map((field) => order(row.values[field])) }))
      .sort(
        (a, b) => a.places.map((place, at) => place - b.places[at]).find((gap) => gap !== 0) ?? 0,
      )
      .map(({ values, triangulations, orbits }) => ({
        ...Object.fromEntries(fields.map((field) => [field, values[field]])),
        triangulations,
        orbits: hasOrbits ? orbits : null,
      }));
  }
}

export function valuesOf(
  member: Triangulation,
  orbit: Orbit,
  groupBy: readonly Dimension[],
): TraitValues {
  const { n, cds, ears, maxDegree } = member;
  const height = groupBy.includes("HEIGHT") ? new ParsingTree(member).height : undefined;
  return { cds, ears, maxDegree, height, ...withSymmetry(n, orbit.symmetry) };
}

function eachOf(bounds: Bounds, isGrouped: boolean): { min: number; max: number }[] {
  if (!isGrouped) return [bounds];
  return Array.from({ length: bounds.max - bounds.min + 1 }, (_, at) => ({
    min: bounds.min + at,
    max: bounds.min + at,
  }));
}

/** By code, the count for each of SYMMETRIES; without `bySymmetry`, all under the first. */
function countsOf(
  { recurrence, height }: Layer,
  bySymmetry: boolean,
): Iterable<[number, readonly bigint[]]> {
  if (bySymmetry) return byStabilizer(recurrence);
  const { keys, counts } = recurrence.part(0, recurrence.n - 1, height);
  return keys.map((key, at) => [recurrence.closed(key), [counts[at]]]);
}

/** Counts by the recurrence. Unless `bySymmetry`, every triangulation is taken to have none. */
export function addCounted(
  layers: Layers,
  groupBy: readonly Dimension[],
  bySymmetry: boolean,
  into: Grouping,
): void {
  const { n, maxDegree, height, symmetry } = layers.conditions;
  for (const degrees of eachOf(maxDegree, groupBy.includes("MAX_DEGREE") && !layers.carriesCds)) {
    for (const heights of eachOf(height, groupBy.includes("HEIGHT"))) {
      for (const layer of layers.within(degrees, heights)) {
        for (const [code, counts] of countsOf(layer, bySymmetry)) {
          if (!layers.accepts(layer.recurrence, code)) continue;
          const { cds, ears } = layer.recurrence.traits.read(code);
          counts.forEach((count, type) => {
            if (count === 0n || !symmetry.includes(SYMMETRIES[type])) return;
            const group = withSymmetry(n, SYMMETRIES[type]);
            const values = {
              cds,
              ears,
              maxDegree: cds?.at(-1) ?? degrees.max,
              height: heights.max,
              ...group,
            };
            into.add(values, layer.sign * count, (layer.sign * count) / BigInt(group.orbitSize));
          });
        }
      }
    }
  }
}
