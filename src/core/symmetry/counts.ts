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

/** Burnside's lemma: the mean number of triangulations that an element of D_n fixes. */
export function orbitCount(n: number): bigint {
  const identity = triangulationCount(n);
  const size = BigInt(n);
  const halves = catalan(Math.floor(n / 2) - 1);
  const halfTurn = n % 2 === 0 ? (size / 2n) * halves : 0n;
  const thirdTurns = n % 3 === 0 ? 2n * (size / 3n) * catalan(n / 3 - 1) : 0n;
  const reflections = size * halves;
  return (identity + halfTurn + thirdTurns + reflections) / (2n * size);
}
