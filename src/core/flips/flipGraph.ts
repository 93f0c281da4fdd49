import { expected } from "../arguments.js";
import { orbitsBeyond } from "../enumeration/orbitPages.js";
import { checkVertexCount, enforce, LIMITS } from "../limits.js";
import { degreesAfter, flipsOf } from "../triangulations/flips.js";
import { Triangulation } from "../triangulations/triangulation.js";

export interface FlipGraph {
  /** By rank. For orbits, their representatives. */
  readonly nodes: readonly Triangulation[];
  /** Pairs of positions in `nodes`, the lesser first, ascending. No loop, no repeat. */
  readonly edges: Int32Array;
}

export function checkFlipGraph(n: number, ofOrbits: boolean): void {
  if (typeof ofOrbits !== "boolean") throw expected("true or false", ofOrbits);
  enforce(ofOrbits ? LIMITS.orbitGraphVertices : LIMITS.flipGraphVertices, checkVertexCount(n));
}

/** Two orbits are joined if a flip takes a member of one to a member of the other. */
export function flipGraph(n: number, ofOrbits = false): FlipGraph {
  checkFlipGraph(n, ofOrbits);
  const nodes = ofOrbits
    ? orbitsBeyond(n, Infinity, 1).map(({ representative }) => representative)
    : [...Triangulation.all(n)];
  // The degrees as digits, read from a vertex in either direction.
  const codeOf = (degrees: readonly number[], start = 0, step = 1): number =>
    degrees.reduce((code, _, at) => code * (n - 2) + degrees[(start + step * at) % n], 0);
  const places = new Map<number, number>();
  nodes.forEach(({ degrees }, place) => {
    places.set(codeOf(degrees), place);
    for (let start = 0; ofOrbits && start < n; start++) {
      places.set(codeOf(degrees, start), place).set(codeOf(degrees, start, n - 1), place);
    }
  });
  const edges = nodes.flatMap((node, place) => {
    const neighbours = flipsOf(node).map(
      (flip) => places.get(codeOf(degreesAfter(node.degrees, flip))) as number,
    );
    return [...new Set(neighbours)]
      .filter((other) => other > place)
      .sort((a, b) => a - b)
      .flatMap((other) => [place, other]);
  });
  return { nodes, edges: Int32Array.from(edges) };
}
