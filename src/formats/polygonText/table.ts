import { quote, unlessRefused } from "../../core/errors.js";
import type { Point } from "../../core/polygons/point.js";
import { Polygon } from "../../core/polygons/polygon.js";
import { isNumeric, readCells } from "./cells.js";
import { unreadable } from "./errors.js";
import { type Columns, namedColumns } from "./header.js";
import { readRows, type Row } from "./rows.js";

const SUMMARY = /^(?:grand |sub)?(?:totals?|sum|summe|mean|average|centroid|min|max)\b/i;

const COMMENT = /^(?:#(?![\d!?]|[A-Z/0]+[!?]|N\/A)|\/\/)/;
const NO_VALUE = /^(?:#.*|n\/?a|nan|null|none|[-?]+)$/i;

const numericColumns = ({ cells }: Row): number[] =>
  cells.flatMap((cell, column) => (isNumeric(cell) ? [column] : []));

/** A table as a spreadsheet saves it. No row that could be a vertex is passed over in silence. */
export function readTable(text: string): Point[] {
  const { rows, separator } = readRows(text);
  const table = new Table(separator);
  const headerAt = rows.findIndex((row) => numericColumns(row).length === 0 && namedColumns(row));
  if (headerAt < 0) return table.withoutHeader(rows);
  return table.underHeader(rows.slice(0, headerAt), rows[headerAt], rows.slice(headerAt + 1));
}

class Table {
  constructor(private readonly separator: string) {}

  underHeader(above: readonly Row[], given: Row, below: readonly Row[]): Point[] {
    const rows = this.#body(below.filter((row) => row.cells.join() !== given.cells.join()));
    const header = this.separator === " " ? rejoined(given) : given;
    const columns = (namedColumns(header) ?? namedColumns(given)) as Columns;
    const early = above.find(({ cells }) => columns.every((column) => isNumeric(cells[column])));
    if (early) {
      throw unreadable(
        early.line,
        `this could be a title, or a vertex above the header on line ${header.line}. Move or remove it`,
      );
    }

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
    const rows = this.#body(all);
    const sample = rows.find((row) => numericColumns(row).length >= 2);
    if (!sample) {
      throw unreadable(
        (rows.at(0) ?? all.at(0))?.line ?? 1,
        "no vertices were found. Give x and y on each line, or WKT, GeoJSON or pairs like (0, 0)",
      );
    }
    const crowded = rows.find((row) => numericColumns(row).length > 2);
    if (crowded) return this.#numbered(rows) ?? this.#refuseColumns(crowded);
    const [x, y] = numericColumns(sample);
    return this.#points(rows, [x, y]);
  }

  /** Three columns, the first counting the rows: taken as labels unless x, y, z gives a polygon too. */
  #numbered(rows: readonly Row[]): Point[] | null {
    const first = Number(rows[0].cells[0]);
    const counts = rows.every(
      ({ cells }, index) => cells.length === 3 && Number(cells[0]) === first + index,
    );
    if (!counts || unlessRefused(() => Polygon.fromVertices(this.#points(rows, [0, 1])))) {
      return null;
    }
    return this.#points(rows, [1, 2]);
  }

  #refuseColumns(row: Row): never {
    const count = numericColumns(row).length;
    throw unreadable(
      row.line,
      this.separator === ","
        ? `${quote(row.cells.join())} could be ${count} columns, or numbers with decimal commas. Add a header that names x and y, or separate the columns by semicolons`
        : `of ${count} columns of numbers, x and y could be the first two or the last two. Add a header that names them`,
    );
  }

  /** Without comments, and without the remarks before and after the vertices. */
  #body(all: readonly Row[]): Row[] {
    const rows = all.filter(({ cells }) => !COMMENT.test(cells[0]));
    const isData = (row: Row): boolean => !this.#isRemark(row);
    return rows.slice(rows.findIndex(isData), rows.findLastIndex(isData) + 1);
  }

  /** A title, a row of units or a footnote: words, and nothing like a vertex. */
  #isRemark(row: Row): boolean {
    const text = row.cells.join(" ").trim();
    if (row.cells.filter((cell) => NO_VALUE.test(cell)).length >= 2) return false;
    if (/^[-+.]?\d/.test(text)) {
      return /^[^\s,;]+ \p{L}{2}/u.test(row.cells[0]) && row.cells.length === 1;
    }
    const endsInPair = /\d[\s,;|]+[-+]?\.?\d[\d.,]*$/.test(text.slice(-80));
    const labelAndNumber =
      numericColumns(row).length > 0 && (this.separator !== " " || row.cells.length === 3);
    return !endsInPair && !labelAndNumber;
  }

  #points(rows: readonly Row[], columns: Columns): Point[] {
    const cells = rows.flatMap(({ cells: row, line }) => {
      const summary = row.find((cell) => SUMMARY.test(cell));
      if (summary && (line === rows[rows.length - 1].line || row[0] === summary)) {
        throw unreadable(
          line,
          `${quote(summary)} could be a vertex's name, or a summary of the rows. Rename or remove it`,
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
    const numbers = readCells(cells, this.separator === ";");
    return rows.map((_, index) => ({ x: numbers[2 * index], y: numbers[2 * index + 1] }));
  }
}

/** Spaces split "# x (m) y (m)" into too many headings. */
function rejoined({ cells, line }: Row): Row {
  return {
    line,
    cells: cells.filter((cell, column) => !/^[([]/.test(cell) && !(column === 0 && cell === "#")),
  };
}
