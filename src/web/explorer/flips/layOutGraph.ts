import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Triangulation } from "../../../core/triangulations/triangulation";
import type { Xy } from "../../../formats/figures/page";

const LINK = 60;

/**
 * A flip changes the degrees little, so their second harmonic spreads the graph out with its
 * symmetry, and nearly untangled. Springs do the rest, the same way every time.
 */
export function layOutGraph(
  members: readonly Triangulation[],
  edges: readonly Xy[],
  radius: number,
): Xy[] {
  const nodes = members.map(({ n, degrees, ears, maxDegree }, index) => {
    const harmonic = (wave: (angle: number) => number): number =>
      degrees.reduce(
        (sum, degree, at) =>
          sum + degree * (wave((4 * Math.PI * at) / n) + 0.4 * wave((-2 * Math.PI * at) / n)),
        0,
      );
    return {
      x: LINK * harmonic(Math.cos) + ears,
      y: LINK * harmonic(Math.sin) + maxDegree + index / 100,
    };
  });
  forceSimulation(nodes)
    .force("edges", forceLink(edges.map(([source, target]) => ({ source, target }))).distance(LINK))
    .force("spread", forceManyBody().strength(-4 * LINK))
    .force("room", forceCollide(1.25 * radius))
    .force("x", forceX().strength(0.02))
    .force("y", forceY().strength(0.04))
    .stop()
    .tick(250);
  return nodes.map(({ x, y }) => [Math.round(x), Math.round(y)]);
}
