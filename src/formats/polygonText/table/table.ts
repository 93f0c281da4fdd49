import { quote, unlessRefused } from "../../../core/errors.js";
import type { Point } from "../../../core/polygons/point.js";
import { Polygon } from "../../../core/polygons/polygon.js";
import { checkListed, readNumber, unreadable } from "../errors.js";
import { type Columns, namedColumns, namesYFirst } from "../header.js";
import { countsUp } from "../syntax/counting.js";
import { SUMMARY } from "../syntax/vocabulary.js";
import { bodyOf, isDefaultHeader, numericColumns, standsForNumber, withoutCount } from "./body.js";
import { DecimalMark, isNumeric } from "./cells.js";
import { checkNotSvgPoints, withoutPandasHeader } from "./lookalikes.js";
import { isJumble, readRows, type Row } from "./rows.js";

const columnsOf = ({ cells, line }: Row): Columns | null => namedColumns(cells, line);

/** A table as a spreadsheet saves it. No row that could be a vertex is passed over in silence. */
export function readTable(text: string): Point[] {
  const { rows, separator } = readRows(text);
  const table = new Table(separator);
  const headerAt = rows.findIndex(
    (row) => !row.cells.some((cell) => isNumeric(cell)) && columnsOf(row),
  );
  if (headerAt < 0) return table.withoutHeader(rows);
  return table.underHeader(rows.slice(0, headerAt), rows[headerAt], rows.slice(headerAt + 1));
}

class Table {
  constructor(private readonly separator: string) {}

  underHeader(above: readonly Row[], given: Row, below: readonly Row[]): Point[] {
    const repeated = given.cells.join();
    const body = bodyOf(
      below.filter((row) => row.cells.join() !== repeated),
      this.separator,
    );
    const header = this.separator === " " ? rejoined(given) : given;
    const columns = (columnsOf(header) ?? columnsOf(given)) as Columns;
    const rows = withoutRowNames(body, header);
    checkNothingAbove(above, header, columns);

    // Where the separator can also occur within a cell, a row of another width has shifted.
    const shifted = rows.find(({ cells }) =>
      this.separator === " "
        ? cells.length !== header.cells.length
        : cells.slice(header.cells.length).some((cell) => isNumeric(cell)),
    );
    if (shifted) {
      throw unreadable(
        shifted.line,
        `the row has ${shifted.cells.length} cells and the header ${header.cells.length}: it could have other columns, or ${this.separator === "," ? "decimal commas" : "a separator within a cell"}. Name every column, and separate them by semicolons`,
      );
    }
    return this.#points(rows, columns);
  }

  withoutHeader(all: readonly Row[]): Point[] {
    const rows = withoutPandasHeader(withoutCount(bodyOf(all, this.separator)));
    const sample = rows.find((row) => numericColumns(row).length >= 2);
    if (!sample) {
      throw unreadable(
        (rows.at(0) ?? all.at(0))?.line ?? 1,
        "no vertices were found. Give x and y on each line, or WKT, GeoJSON or pairs like (0, 0)",
      );
    }
    if (this.separator === " ") checkNotSvgPoints(rows);
    const above = all.filter(({ line }) => line < rows[0].line);
    const crowded = rows.find((row) => numericColumns(row).length > 2);
    const [first, second] = crowded
      ? this.#afterRowNumbers(rows, crowded, above.at(-1))
      : numericColumns(sample);
    const yFirst = namesYFirst(above.map(({ cells, line }) => ({ text: cells.join(" "), line })));
    const isWhole = ({ cells }: Row): boolean =>
      isNumeric(cells[first]) && isNumeric(cells[second]);
    this.#checkOtherCells(rows.filter(isWhole), [first, second]);
    return this.#points(rows, yFirst ? [second, first] : [first, second]);
  }

  /** Three columns, the first counting the rows: taken as labels unless x, y, z gives a polygon too. */
  #afterRowNumbers(rows: readonly Row[], crowded: Row, header?: Row): Columns {
    const isNumbered =
      rows.every(({ cells }) => cells.length === 3) && countsUp(rows.map(({ cells }) => cells[0]));
    if (isNumbered && header && isDefaultHeader(header)) return [1, 2];
    if (isNumbered && !unlessRefused(() => Polygon.fromVertices(this.#points(rows, [0, 1])))) {
      return [1, 2];
    }
    const count = numericColumns(crowded).length;
    throw unreadable(
      crowded.line,
      this.separator === ","
        ? `${quote(crowded.cells.join())} could be ${count} columns, or numbers with decimal commas. Add a header that names x and y, or separate the columns by semicolons`
        : `of ${count} columns of numbers, x and y could be the first two or the last two. Add a header that names them`,
    );
  }

  /** With no header to say what they are, the cells beside x and y must be labels. */
  #checkOtherCells(rows: readonly Row[], columns: readonly number[]): void {
    for (const { cells, line } of rows) {
      const isSuspect = (cell: string, column: number): boolean =>
        !columns.includes(column) &&
        column > 0 &&
        !(
          cell === "-" &&
          cell === rows[0].cells[column] &&
          cell === rows[rows.length - 1].cells[column]
        ) &&
        ((isJumble(cell) && /\d/.test(cell) && /[,;|\s]/.test(cell)) ||
          (standsForNumber(cell) && this.separator === " ") ||
          (this.separator === " " && /^(?:[*/^+×]|e[-+]?\d)/i.test(cell)));
      const suspect =
        cells.find(isSuspect) ??
        (/^[-+\d.]+[,;\s]+[-+\d.]+$/.test(cells[0]) && !isNumeric(cells[0]) ? cells[0] : undefined);
      if (suspect !== undefined) {
        throw unreadable(
          line,
          `${quote(suspect)} is not a number, but could be part of a vertex. Give one x and one y on each line`,
        );
      }
    }
  }

  #points(rows: readonly Row[], columns: Columns): Point[] {
    checkListed(rows.length);
    const cells = rows.flatMap(({ cells: row, line }) => {
      const summary = row.find((cell) => SUMMARY.test(cell));
      if (summary && (line === rows[rows.length - 1].line || row[0] === summary)) {
        throw unreadable(
          line,
          `${quote(summary)} could be a vertex's name, or a summary of the rows. Rename or remove it`,
        );
      }
      if (columns.every((column) => /^[NSEW]$/.test(row[column + 1] ?? ""))) {
        throw unreadable(
          line,
          "N, S, E and W are not read. Give signed numbers under a header lat, lon",
        );
      }
      return columns.map((column, axis) => {
        if (!row[column]) {
          throw unreadable(
            line,
            `${"xy"[axis]} is missing from column ${column + 1} of ${quote(row.join(this.separator))}`,
          );
        }
        return { text: row[column], line };
      });
    });
    const numbers = new DecimalMark(this.separator === ";")
      .spell(cells)
      .map((text, at) => readNumber(text, cells[at].line));
    return rows.map((_, index) => ({ x: numbers[2 * index], y: numbers[2 * index + 1] }));
  }
}

/** R and pandas print a name or a number before each row, and no heading above it. */
export function withoutRowNames(rows: readonly Row[], header: Row): readonly Row[] {
  const names = rows.map(({ cells }) => cells[0]);
  const areNames = countsUp(names) || !names.some((name) => name === "" || /^[-+.]?\d/.test(name));
  const areShifted = rows.every(
    ({ cells }) => cells.length === header.cells.length + 1 && isNumeric(cells.at(-1)),
  );
  return areNames && areShifted
    ? rows.map(({ cells, line }) => ({ cells: cells.slice(1), line }))
    : rows;
}

/** Spaces split "# x (m) y (m)" into too many headings. */
export function rejoined({ cells, line }: Row): Row {
  return {
    line,
    cells: cells.filter(
      (cell, column) => !/^[([]/.test(cell) && !(column === 0 && /^(?:#|%|\/\/)$/.test(cell)),
    ),
  };
}

export function checkNothingAbove(above: readonly Row[], header: Row, columns: Columns): void {
  const early = above.find(({ cells }) => columns.every((column) => isNumeric(cells[column])));
  if (early) {
    throw unreadable(
      early.line,
      `this could be a title, or a vertex above the header on line ${header.line}. Move or remove it`,
    );
  }
}
