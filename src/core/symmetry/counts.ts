import { checkVertexCount } from "../limits.js";
import { catalan } from "../numbers/catalan.js";

/** A formula is cheap, so the upper limit on n does not apply. */
function checkPolygon(n: number): void {
  if (!Number.isSafeInteger(n) || n < 3) checkVertexCount(n);
}

export function triangulationCount(n: number): bigint {
  checkPolygon(n);
  return catalan(n - 2);
}

/** The triangulations that the rotations fix, summed over them. */
function fixedByRotations(n: number): bigint {
  const identity = triangulationCount(n);
  const halfTurn = n % 2 === 0 ? BigInt(n / 2) * catalan(n / 2 - 1) : 0n;
  const thirdTurns = n % 3 === 0 ? 2n * BigInt(n / 3) * catalan(n / 3 - 1) : 0n;
  return identity + halfTurn + thirdTurns;
}

/** Burnside's lemma: the mean number of triangulations that an element of D_n fixes. */
export function orbitCount(n: number): bigint {
  return (fixedByRotations(n) + BigInt(n) * catalan(Math.floor(n / 2) - 1)) / BigInt(2 * n);
}

/** The same for the rotations alone. */
export function rotationOrbitCount(n: number): bigint {
  return fixedByRotations(n) / BigInt(n);
}
