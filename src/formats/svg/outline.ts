import type { Triangulation } from "../../core/triangulations/triangulation.js";
import { innerTriangles, type Layout, numbering } from "../figures/page.js";
import { dot, element, label, paint, polyline, round } from "./markup.js";

/** The path data from vertex to vertex, along the layout's sides. */
export function pathThrough({ corners, bowOf }: Layout, vertices: readonly number[]): string {
  const sideTo = (from: number, to: number): string => {
    const [start, end] = [corners[from - 1], corners[to - 1]];
    const bow = bowOf?.(from, to);
    if (!bow) return `L${end.map(round).join()}`;
    const radius = round(Math.hypot(end[0] - start[0], end[1] - start[1]) / (2 * Math.cos(bow)));
    return `A${radius},${radius} 0 0 ${Number(bow > 0)} ${end.map(round).join()}`;
  };
  const sides = vertices.slice(1).map((to, index) => sideTo(vertices[index], to));
  return polyline([corners[vertices[0] - 1]]) + sides.join("");
}

/** A numbered polygon with its chords. Regions with no outer edge are shaded. */
export function outline(layout: Layout, triangulation?: Triangulation): string[] {
  const { corners } = layout;
  const boundary = `${polyline(corners)}Z`;
  return [
    element("path", { d: boundary, ...paint("region") }),
    ...(triangulation ? innerTriangles(triangulation) : []).map((triangle) =>
      element("path", { d: pathThrough(layout, [...triangle, triangle[0]]), ...paint("inner") }),
    ),
    element(
      "g",
      { ...paint(null, "chord"), "stroke-width": corners.length > 24 ? 1.2 : 1.8 },
      ...(triangulation?.chords ?? []).map((chord) =>
        element("path", { d: pathThrough(layout, chord), "data-chord": chord.join() }),
      ),
    ),
    element("path", { d: boundary, ...paint(null, "ink"), "stroke-width": 2 }),
    element(
      "g",
      paint("ink"),
      ...corners.map((corner) => dot(corner, 3.2)),
      ...numbering(layout).map(({ vertex, at }) => label(at, `${vertex}`)),
    ),
  ];
}

export function describeChords({ chords }: Triangulation): string {
  return chords.length === 0
    ? "No chords."
    : `Chords: ${chords.map((chord) => chord.join(" to ")).join(", ")}.`;
}
