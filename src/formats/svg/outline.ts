import type { Triangulation } from "../../core/triangulations/triangulation.js";
import { dot, element, label, paint, polyline, round, type Xy } from "./markup.js";

/** Room around a polygon for its numbers. */
export const MARGIN = 34;
const LABEL_DISTANCE = 16;

function unit(from: Xy, to: Xy): Xy {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** Outside each corner, on its bisector. A number that would overlap the last one is left out. */
function numbers(corners: readonly Xy[], clockwise: boolean): string[] {
  const placed: Xy[] = [];
  const outward = clockwise ? -1 : 1;
  return corners.flatMap((corner, index) => {
    const [before, after] = [
      unit(corners.at(index - 1) as Xy, corner),
      unit(corner, corners[(index + 1) % corners.length]),
    ];
    // The edges' normals serve a flat corner, and their directions a sharp one.
    const [dx, dy] = unit(
      [0, 0],
      [
        -outward * (before[1] + after[1]) + before[0] - after[0],
        outward * (before[0] + after[0]) + before[1] - after[1],
      ],
    );
    const at: Xy = [corner[0] + LABEL_DISTANCE * dx, corner[1] + LABEL_DISTANCE * dy];
    const width = 8 * `${index + 1}`.length + 2;
    if (placed.some(([x, y]) => Math.abs(x - at[0]) < width && Math.abs(y - at[1]) < 13)) return [];
    placed.push(at);
    return label(at, `${index + 1}`);
  });
}

export interface Layout {
  readonly corners: readonly Xy[];
  readonly clockwise?: boolean;
  /** The path command from one vertex to another; straight by default. */
  readonly sideTo?: (from: number, to: number) => string;
}

/** A numbered polygon with its chords. Regions with no outer edge are shaded. */
export function outline(layout: Layout, triangulation?: Triangulation): string[] {
  const {
    corners,
    clockwise = false,
    sideTo = (_, to) => `L${corners[to - 1].map(round).join()}`,
  } = layout;
  const path = (vertices: readonly number[]): string =>
    polyline([corners[vertices[0] - 1]]) +
    vertices
      .slice(1)
      .map((to, index) => sideTo(vertices[index], to))
      .join("");
  const boundary = `${polyline(corners)}Z`;
  const inner = (triangulation?.triangles ?? []).filter(
    ([a, b, c]) => b - a > 1 && c - b > 1 && c - a < corners.length - 1,
  );
  return [
    element("path", { d: boundary, ...paint("region") }),
    ...inner.map((triangle) =>
      element("path", { d: path([...triangle, triangle[0]]), ...paint("inner") }),
    ),
    element(
      "g",
      { ...paint(null, "chord"), "stroke-width": corners.length > 24 ? 1.2 : 1.8 },
      ...(triangulation?.chords ?? []).map((chord) =>
        element("path", { d: path(chord), "data-chord": chord.join() }),
      ),
    ),
    element("path", { d: boundary, ...paint(null, "ink"), "stroke-width": 2 }),
    element(
      "g",
      paint("ink"),
      ...corners.map((corner) => dot(corner, 3.2)),
      ...numbers(corners, clockwise),
    ),
  ];
}

export function describeChords({ chords }: Triangulation): string {
  return chords.length === 0
    ? "No chords."
    : `Chords: ${chords.map((chord) => chord.join(" to ")).join(", ")}.`;
}
