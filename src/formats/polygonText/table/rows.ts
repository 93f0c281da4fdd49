import { CsvError, parse } from "#csv-parse";
import { LIMITS } from "../../../core/limits.js";
import { checkListed, unreadable } from "../errors.js";
import { isNumeric } from "./cells.js";

export interface Row {
  /** Trimmed, without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly line: number;
}

/** The clearest first, which settles a tie. */
const SEPARATORS = ["\t", ";", "|", ",", " "];
const SAMPLE_LENGTH = 20_000;
const MOST_COLUMNS = 1_000;

/** Cuts off a comment that follows two numbers. */
export function withoutComment(cells: string[]): string[] {
  let numbers = 0;
  for (const [column, cell] of cells.entries()) {
    const start = cell.search(/(?:^|\s)(?:#(?![\d!?]|[A-Z/0]{1,9}[!?]|N\/A)|\/\/|%)/);
    const before = start < 0 ? cell : cell.slice(0, start).trim();
    if (isNumeric(before)) numbers++;
    const isComment = start >= 0 && numbers >= 2 && !(cell.endsWith("%") && start > 0);
    if (isComment && (start > 0 ? isNumeric(before) : /^(?:#|\/\/|%)$/.test(cell))) {
      return [...cells.slice(0, column), ...(start > 0 ? [before] : [])];
    }
  }
  return cells;
}

function split(text: string, separator: string, quotes: boolean): Row[] {
  const rows: Row[] = [];
  parse(separator === " " ? text.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : text, {
    delimiter: separator,
    record_delimiter: "\n",
    quote: quotes ? '"' : false,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    max_record_size: 100 * MOST_COLUMNS,
    on_record(record: string[], { lines }) {
      const cells = record.map((cell) =>
        cell
          .trim()
          .replace(/^"(.*)"$/, "$1")
          .trim(),
      );
      cells.length = cells.findLastIndex((cell) => cell !== "") + 1;
      if (cells.length > 0) rows.push({ cells: withoutComment(cells), line: lines });
      // With some room for titles and comments.
      if (rows.length > LIMITS.hullPoints.most + 1_000) checkListed(rows.length);
      if (lines > 3 * LIMITS.hullPoints.most) {
        throw unreadable(lines, "the table is too long to be one polygon");
      }
      return null;
    },
  });
  return rows;
}

function rowsOf(text: string, separator: string): Row[] {
  // A stray quote, such as an inch mark in a title, would swallow the rest.
  for (const quotes of [true, false]) {
    try {
      return split(text, separator, quotes);
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      if (!quotes) {
        throw unreadable(Number(error.lines), "the line is too long to be a row of a table");
      }
    }
  }
  return [];
}

/** Several numbers in one cell, or one with a separator stuck to it. */
export function isJumble(cell: string): boolean {
  return /^[-+\d\s.,;|]+$/.test(cell) && !isNumeric(cell);
}

/** A point for each row with two numbers, and another if no cell of it is a jumble of numbers. */
function fitness(rows: readonly Row[]): number {
  return rows
    .filter(({ cells }) => cells.filter((cell) => isNumeric(cell)).length >= 2)
    .reduce((score, { cells }) => score + (cells.some(isJumble) ? 1 : 2), 0);
}

/** The rows that are not empty, under the separator that the text declares or that fits it best. */
export function readRows(text: string): { rows: Row[]; separator: string } {
  const declared = /^"?sep=([\t;|, :])"?$/im.exec(text.slice(0, 10));
  if (declared) {
    return { rows: rowsOf(text.slice(declared[0].length), declared[1]), separator: declared[1] };
  }
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const scores = SEPARATORS.map((separator) => fitness(rowsOf(sample, separator)));
  const best = Math.max(...scores);
  const separator =
    (best === 0 && SEPARATORS.find((candidate) => sample.includes(candidate))) ||
    SEPARATORS[scores.indexOf(best)];
  return { rows: rowsOf(text, separator), separator };
}
