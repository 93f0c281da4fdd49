/* Tables without a header that could be read in a second way. */

import { unreadable } from "../errors.js";
import { isDefaultHeader } from "./body.js";
import type { Row } from "./rows.js";

/** pandas heads unnamed columns 0 and 1, and writes every float with a point. */
export function withoutPandasHeader(rows: readonly Row[]): readonly Row[] {
  const [first, ...rest] = rows;
  if (rest.length < 3 || !isDefaultHeader(first)) return rows;
  if (rest.every(({ cells }) => cells.length === 3) && first.cells.filter(Boolean).length === 2) {
    return rest;
  }
  const columns = [0, 1].map((column) => rest.map(({ cells }) => cells[column] ?? ""));
  const isFloat = (column: string[]): boolean => column.every((cell) => /[.e]/.test(cell));
  if (columns.some((column) => isFloat(column) && column.some((cell) => /\.0+$/.test(cell)))) {
    return rest;
  }
  // A regular polygon that is listed from the top starts at (0, 1).
  const isOnUnitCircle = rest.every(
    ({ cells }) => Math.abs(Math.hypot(...cells.map(Number)) - 1) < 0.02,
  );
  if (isOnUnitCircle || !columns.every(isFloat)) return rows;
  throw unreadable(
    first.line,
    "0 and 1 could be a point, or the header that pandas writes. Put a header x, y above the points",
  );
}

/** "20,10 60,10" is one point with decimal commas, or two as SVG lists them. */
export function checkNotSvgPoints(rows: readonly Row[]): void {
  const cells = rows.flatMap((row) => row.cells);
  if (!cells.every((cell) => /^-?\d+,\d+$/.test(cell))) return;
  const points = cells.map((cell) => cell.split(",").map(Number));
  const [x0, y0] = [0, 1].map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const turns = points.map(([x, y], at) => {
    const [nextX, nextY] = points[(at + 1) % points.length];
    const [ax, ay, bx, by] = [x - x0, y - y0, nextX - x0, nextY - y0];
    return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  });
  // As pairs, they must go once round their centre to be an outline.
  const goesRound =
    Math.abs(Math.abs(turns.reduce((a, b) => a + b)) - 2 * Math.PI) < 1e-6 &&
    turns.every((turn) => Math.abs(turn) < Math.PI) &&
    (turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0));
  if (!goesRound) return;
  throw unreadable(
    rows[0].line,
    `"${cells[0]}" could be a point, as SVG lists them, or a number with a decimal comma. Put the points on one line, or a header x y above the numbers`,
  );
}
