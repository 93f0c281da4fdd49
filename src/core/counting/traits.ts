import { AtlasError } from "../errors.js";
import type { Cds } from "../triangulations/cds.js";

/**
 * What a question needs to know of the vertices' degrees, as a code that adds up over vertices.
 * A vertex is given by its number of regions, which is one more than its degree.
 */
export interface Traits {
  /** The ends of a sub-polygon gain regions later. Their counts are carried up to this; more are alike. */
  readonly cap: number;
  /** No vertex may have more regions. */
  readonly most: number;
  /** A finished vertex's code, or BARRED. */
  unit(regions: number): number;
  /** Whether a sum of codes can still be part of an answer. */
  admits(code: number): boolean;
  /** What a whole triangulation's code says. */
  read(code: number): { ears?: number; cds?: Cds };
  /** True if no degree matters but 0, so that formulas can stand in for the recurrence. */
  readonly isSimple: boolean;
}

export const BARRED = -1;

/** The number of ears if `countsEars`, under a bound on the degrees. */
export function earTraits(n: number, countsEars: boolean, maxDegree: number): Traits {
  const isSimple = maxDegree >= n - 3;
  const most = isSimple ? Infinity : maxDegree + 1;
  return {
    cap: isSimple ? 2 * Number(countsEars) : most,
    most,
    unit: (regions) => (regions > most ? BARRED : Number(countsEars && regions === 1)),
    admits: () => true,
    read: (code) => (countsEars ? { ears: code } : {}),
    isSimple,
  };
}

/** A digit for each of these degrees, in the given radix. */
function digitsOf(
  n: number,
  radices: readonly (readonly [degree: number, radix: number])[],
  spare: number,
): { units: number[]; end: number } {
  const units = new Array<number>(n).fill(BARRED);
  let end = 1;
  units[0] = 0;
  for (const [degree, radix] of radices) {
    units[degree] = end;
    end *= radix;
  }
  if (end * spare > Number.MAX_SAFE_INTEGER) {
    throw new AtlasError(
      "LIMIT_EXCEEDED",
      `The ${n}-gon has too many degree sequences to count by them. Ask by ears or by greatest degree.`,
    );
  }
  return { units, end };
}

const repeated = (degree: number, count: number): number[] => new Array<number>(count).fill(degree);

/** The whole multiset of degrees. */
export function cdsTraits(n: number, maxDegree = n - 3): Traits {
  // k vertices have at most n - 3 + 2k - 3 chord ends, so only one can have a degree above `half`.
  const half = Math.floor(n / 2);
  const radices = Array.from({ length: Math.min(half, n - 3) }, (_, at): [number, number] => [
    at + 1,
    1 + (at < 2 ? n : Math.max(Math.floor((n - 6) / (at - 1)), 1)),
  ]);
  const { units, end } = digitsOf(n, radices, n ** 3 / 2);
  const most = Math.min(maxDegree, n - 3) + 1;
  return {
    cap: most,
    most,
    unit: (regions) =>
      regions > most
        ? BARRED
        : regions - 1 > half
          ? (regions - 1 - half) * end
          : units[regions - 1],
    admits: () => true,
    read(code) {
      const cds = radices.flatMap(([degree, radix]) =>
        repeated(degree, Math.floor(code / units[degree]) % radix),
      );
      if (code >= end) cds.push(half + Math.floor(code / end));
      return { cds, ears: n - cds.length };
    },
    isSimple: false,
  };
}

/** The part of one given multiset that is used up. */
export function targetTraits(n: number, cds: Cds): Traits {
  const counts = [...new Set(cds)].map((degree) => [
    degree,
    cds.lastIndexOf(degree) - cds.indexOf(degree) + 1,
  ]);
  const most = Math.min(cds.at(-1) ?? 0, n - 1) + 1;
  // A symmetric triangulation repeats a part up to six times, and that must not carry into the next digit.
  const radices = counts.map(([degree, count]): [number, number] => [degree, 6 * count + 7]);
  const { units } = digitsOf(n, radices, (most + 1) ** 2);
  return {
    cap: most,
    most,
    unit: (regions) => (regions > most ? BARRED : units[regions - 1]),
    admits: (code) =>
      counts.every(
        ([degree, count], at) => Math.floor(code / units[degree]) % radices[at][1] <= count,
      ),
    // The degrees have a fixed sum, so a whole triangulation that uses no more than these uses them all.
    read: () => ({ cds, ears: n - cds.length }),
    isSimple: false,
  };
}
