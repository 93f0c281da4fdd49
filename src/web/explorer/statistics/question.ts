import type { Dimension, GroupFragment, TriangulationFilter } from "../../generated/graphql";

export const DIMENSIONS: Record<Dimension, string> = {
  HEIGHT: "Tree height",
  EARS: "Ears",
  MAX_DEGREE: "Most chords at a vertex",
  CDS: "CDS",
  SYMMETRY: "Symmetry",
  ORBIT_SIZE: "Orbit size",
};

export const MEASURES = { triangulations: "Triangulations", orbits: "Orbits" };

export interface Question {
  readonly n: number;
  readonly by: Dimension;
  readonly measure: keyof typeof MEASURES;
  readonly where: TriangulationFilter;
}

/** Only the dimension that was grouped by is not null. */
export function valueOf(row: GroupFragment & { cds?: { label: string } | null }): string {
  return `${row.cds?.label ?? row.symmetry ?? row.ears ?? row.maxDegree ?? row.orbitSize ?? row.height ?? ""}`;
}

/** An orbit's members differ in height and chords, so only stored rows tell which orbits have one. */
export function orbitsNeedRows({ by, where }: Question): boolean {
  return by === "HEIGHT" || Boolean(where.height ?? where.hasChords ?? where.lacksChords);
}

/** Counts outgrow a double from n = 520. */
export function shareOf(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part << 40n) / whole) / 2 ** 40;
}

export const greatestOf = (counts: readonly bigint[]): bigint =>
  counts.reduce((a, b) => (b > a ? b : a), 0n);
