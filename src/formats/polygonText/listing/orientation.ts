import { quote } from "../../../core/errors.js";
import type { Point } from "../../../core/polygons/point.js";
import { checkListed, readPoint, unreadable } from "../errors.js";
import { namedColumns } from "../header.js";
import { countsUp } from "../syntax/counting.js";
import { decimalCommaDoubt } from "./numberRun.js";
import type { Vertex } from "./vertex.js";

const isConstant = (cells: readonly string[]): boolean =>
  cells.every((cell) => cell === cells[0] || Number(cell) === Number(cells[0]));

/** Finds x and y in rows of numbers: the rows are points, or there is a row for each coordinate. */
export function pointsOfRows(
  rows: readonly Vertex[],
  names: readonly string[],
  yFirst: boolean,
): Point[] {
  const [{ cells: first, line }] = rows;
  const width = first.length;
  const uneven = rows.find(({ cells }) => cells.length !== width || width < 2);
  if (uneven) {
    const doubt = [uneven, rows[0]].find(({ doubtful }) => doubtful);
    if (doubt) throw decimalCommaDoubt(doubt.line, doubt.doubtful as string);
    throw unreadable(
      uneven.line,
      `${quote(uneven.cells.slice(0, 9).join(", "))} has ${uneven.cells.length} numbers${uneven === rows[0] ? "" : `, and the first has ${width}`}. Write each vertex as two`,
    );
  }

  const spaced = rows.find(({ spacedDecimals }) => spacedDecimals);
  if (spaced && !rows.every(({ hasSpaces }) => hasSpaces)) {
    throw decimalCommaDoubt(spaced.line, spaced.spacedDecimals as string);
  }

  const named = width > 2 && rows.length <= 3 ? namedColumns(names, line) : null;
  if (width > 2 && (rows.length === 2 || (named && width > 3))) {
    checkListed(width);
    const [xs, ys] = (named ?? (yFirst ? [1, 0] : [0, 1])).map((row) => rows[row]);
    return xs.cells.map((x, at) => readPoint(x, ys.cells[at], xs.line));
  }

  const offset = width > 2 ? firstCoordinate(rows) : 0;
  return rows.map(({ cells, line, isNamed }) => {
    const [a, b] = cells.slice(offset);
    return yFirst && !isNamed ? readPoint(b, a, line) : readPoint(a, b, line);
  });
}

/** Of three or more numbers a row. A height after x and y is passed over. */
function firstCoordinate(rows: readonly Vertex[]): number {
  const [{ cells: first, line }] = rows;
  const column = (index: number): string[] => rows.map(({ cells }) => cells[index]);
  const refuse = (reading: string): Error =>
    unreadable(
      line,
      `of ${first.length} numbers in a row, x and y could be the first two, or ${reading}. Write each vertex as two`,
    );
  if (first.length > 4) throw refuse("each column could be a vertex");
  // polymake puts the homogeneous coordinate first, and TOPCOM last.
  if (first.length === 3 && column(0).every((cell) => Number(cell) === 1)) return 1;
  if (first.slice(2).every((_, extra) => isConstant(column(extra + 2)))) return 0;

  const doubt = rows.find(({ doubtful }) => doubtful);
  if (doubt) throw decimalCommaDoubt(doubt.line, doubt.doubtful as string);
  if (rows.length === 3 && (first.length === 4 || isConstant(rows[2].cells))) {
    throw refuse("each column could be a vertex");
  }
  if (countsUp(column(0))) throw refuse("follow a row number");
  return 0;
}
