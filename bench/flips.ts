import { bestTriangulation, flipPath, Polygon, Triangulation } from "chordal-atlas/core";
import { milliseconds, report } from "./harness.js";

const PAIRS = [
  [20, 200],
  [30, 200],
  [40, 200],
  [60, 50],
  [100, 10],
  [1000, 2],
];

export async function flips(): Promise<void> {
  for (const [n, count] of PAIRS) {
    let [proved, gaps, total, slowest] = [0, 0, 0, 0];
    for (let pair = 0; pair < count; pair++) {
      const start = performance.now();
      const { length, lowerBound } = flipPath(
        Triangulation.fromSeed(n, 2 * pair),
        Triangulation.fromSeed(n, 2 * pair + 1),
      );
      const time = performance.now() - start;
      [proved, gaps, total, slowest] = [
        proved + Number(length === lowerBound),
        gaps + length - lowerBound,
        total + time,
        Math.max(slowest, time),
      ];
    }
    const details = `mean gap ${(gaps / count).toFixed(2)}; mean ${(total / count).toFixed(1)} ms, slowest ${slowest.toFixed(0)}`;
    report(`${count} uniform pairs of the ${n}-gon, proved`, (100 * proved) / count, "%", details);
  }
  report("peak memory", process.resourceUsage().maxRSS / 1024, "MB", "(target 300)");

  const [large, middling] = [Polygon.regular(1000), Polygon.regular(300)];
  const heights = large.vertices.map((_, at) => Math.sin(at));
  for (const [name, polygon, goal] of [
    ["Delaunay", large, "delaunay"],
    ["heights", large, heights],
    ["shortest", middling, "shortest"],
    ["shortest", large, "shortest"],
  ] as const) {
    report(
      `${name}, n = ${polygon.n}`,
      await milliseconds(() => Promise.resolve(bestTriangulation(polygon, goal)), 1),
      "ms",
    );
  }
}
