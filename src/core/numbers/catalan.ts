const known: bigint[] = [1n];

/** The number of triangulations with `triangles` triangles. */
export function catalan(triangles: number): bigint {
  for (let k = known.length; k <= triangles; k++) {
    known.push((known[k - 1] * BigInt(4 * k - 2)) / BigInt(k + 1));
  }
  return known[triangles];
}
