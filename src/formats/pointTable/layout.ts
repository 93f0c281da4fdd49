import { quote } from "../../core/errors.js";
import { unreadable } from "../polygonText/errors.js";
import { type Columns, namedColumns, namesYFirst } from "../polygonText/header.js";
import { bodyOf, isDefaultHeader, numericColumns } from "../polygonText/table/body.js";
import { isNumeric } from "../polygonText/table/cells.js";
import { withoutPandasHeader } from "../polygonText/table/lookalikes.js";
import { readRows, type Row } from "../polygonText/table/rows.js";
import { checkNothingAbove, rejoined, withoutRowNames } from "../polygonText/table/table.js";

export interface Layout {
  readonly separator: string;
  readonly headings: readonly string[];
  readonly columns: Columns;
  /** Titles and the header come before it. */
  readonly firstLine: number;
}

/** From the start of a table. It has the rules of polygon text, but no shape to settle a doubt by. */
export function layoutOf(sample: string): Layout {
  const { rows, separator } = readRows(sample);
  const headerAt = rows.findIndex(
    ({ cells, line }) => !cells.some((cell) => isNumeric(cell)) && namedColumns(cells, line),
  );
  if (headerAt < 0) return { separator, ...withoutHeader(rows, separator) };

  const header = separator === " " ? rejoined(rows[headerAt]) : rows[headerAt];
  const body = bodyOf(rows.slice(headerAt + 1), separator);
  const hasRowNames = body.length > 0 && withoutRowNames(body, header) !== body;
  const headings = hasRowNames ? ["", ...header.cells] : header.cells;
  const columns = namedColumns(headings, header.line) as Columns;
  checkNothingAbove(rows.slice(0, headerAt), header, columns);
  return {
    separator,
    headings,
    columns,
    firstLine: body.at(0)?.line ?? (rows.at(-1) as Row).line + 1,
  };
}

function withoutHeader(all: readonly Row[], separator: string): Omit<Layout, "separator"> {
  const rows = withoutPandasHeader(bodyOf(all, separator));
  const sample = rows.find((row) => numericColumns(row).length >= 2);
  if (!sample) {
    throw unreadable(
      (rows.at(0) ?? all.at(0))?.line ?? 1,
      "no points were found. Give x and y on each line",
    );
  }
  const above = all.filter(({ line }) => line < rows[0].line);
  const nearest = above.at(-1);
  const isIndexed = nearest !== undefined && isDefaultHeader(nearest) && sample.cells.length === 3;
  const [first, second, third] = isIndexed ? [1, 2] : numericColumns(sample);
  if (third !== undefined) {
    throw unreadable(
      sample.line,
      `${quote(sample.cells.join(separator))} has more than two numbers, or decimal commas. Add a header that names x and y`,
    );
  }
  const yFirst = namesYFirst(above.map(({ cells, line }) => ({ text: cells.join(" "), line })));
  const columns: Columns = yFirst ? [second, first] : [first, second];
  const isHeader = nearest?.cells.length === sample.cells.length && separator !== " ";
  const headings = isHeader
    ? nearest.cells
    : sample.cells.map((_, at) =>
        columns.includes(at) ? "xy"[columns.indexOf(at)] : `column${at + 1}`,
      );
  return { headings, columns, firstLine: rows[0].line };
}
