import { checkNumbers } from "../arguments.js";

/** A chordal degree sequence: the non-zero chord degrees, ascending. They sum to 2(n - 3). */
export type Cds = readonly number[];

export function cdsOfDegrees(degrees: readonly number[]): Cds {
  return degrees.filter((degree) => degree > 0).sort((a, b) => a - b);
}

/** Multiplicities as exponents: "1^3 3". */
export function cdsLabel(cds: Cds): string {
  return [...new Set(checkNumbers(cds, "a CDS, such as [1, 1, 1, 3]"))]
    .map((degree) => {
      const multiplicity = cds.lastIndexOf(degree) - cds.indexOf(degree) + 1;
      return multiplicity === 1 ? `${degree}` : `${degree}^${multiplicity}`;
    })
    .join(" ");
}
