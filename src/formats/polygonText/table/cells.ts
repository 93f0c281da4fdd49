import { quote } from "../../../core/errors.js";
import type { Rational } from "../../../core/numbers/rational.js";
import { readNumber, unreadable } from "../errors.js";

export interface Cell {
  readonly text: string;
  readonly line: number;
}

const WITH_POINT =
  /^[-+]?(?:[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d+|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(?:[1-9]\d{0,2}(?:[. '’]\d{3})+|\d+|(?=,\d))(?:,\d+)?(?:e[-+]?\d+)?$/i;
const FRACTION = /^[-+]?\d+ ?\/ ?\d+$/;

/** The cell's number in plain spelling, if the decimal mark is a point, and if it is a comma. */
function readings(cell: string): { point?: string; comma?: string } {
  // Spreadsheets mark text with an apostrophe or as ="...", and accountants put negatives in brackets.
  const text = cell.replace(/^'|'$|^="|"$|°$/g, "").replace(/^\((.*)\)$/, "-$1");
  if (FRACTION.test(text)) return { point: text, comma: text };
  return {
    point: WITH_POINT.test(text) ? text.replace(/[, '’]/g, "") : undefined,
    comma: WITH_COMMA.test(text) ? text.replace(/[. '’]/g, "").replace(",", ".") : undefined,
  };
}

export function isNumeric(text = ""): boolean {
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return true;
  const { point, comma } = readings(text);
  return point !== undefined || comma !== undefined;
}

/**
 * Reads a table's numbers together, since "1,500" depends on the decimal mark that the others show.
 * Where none shows it, a point is the mark unless the table may well come from a comma locale.
 */
export function readCells(cells: readonly Cell[], commaLocale: boolean): Rational[] {
  const all = cells.map((cell) => ({ ...cell, ...readings(cell.text) }));
  const showsPoint = all.some(({ point, comma }) => point && !comma);
  const showsComma = all.some(({ point, comma }) => comma && !point);
  return all.map(({ text, line, point, comma }) => {
    if (!point || !comma || point === comma) return readNumber(point ?? comma ?? text, line);
    if (showsPoint !== showsComma) return readNumber(showsPoint ? point : comma, line);
    if (!showsComma && !commaLocale && text.includes(".")) return readNumber(point, line);
    const [whole, decimal] = text.includes(",") ? [point, comma] : [comma, point];
    throw unreadable(
      line,
      `${quote(text)} could be ${whole} or ${decimal}. Write ${whole}, or ${decimal}0`,
    );
  });
}
