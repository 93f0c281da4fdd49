import { stringify } from "csv-stringify/sync";
import { parse as parseArray } from "postgres-array";
import type { Rows } from "../database/readRows.js";
import { asText } from "../formats/spreadsheet.js";

/** A control character in a value must not reach the terminal as one. */
const printable = (text: string | null): string =>
  (text ?? "").replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );

/** Aligned by the first batch, so that a long result still streams. */
async function* table(batches: AsyncIterable<Rows>): AsyncGenerator<string> {
  let widths: number[] | undefined;
  for await (const { columns, rows } of batches) {
    const lines = rows.map((row) => row.map(printable));
    if (!widths) {
      const names = columns.map(({ name }) => printable(name));
      widths = names.map((name, at) =>
        Math.max(name.length, ...lines.map((line) => line[at].length)),
      );
      lines.unshift(
        names,
        widths.map((width) => "-".repeat(width)),
      );
    }
    const pad = (cell: string, at: number): string =>
      columns[at].isNumber && !columns[at].isArray
        ? cell.padStart(widths?.[at] ?? 0)
        : cell.padEnd(widths?.[at] ?? 0);
    yield lines.map((line) => `${line.map(pad).join("  ").trimEnd()}\n`).join("");
  }
}

async function* csv(batches: AsyncIterable<Rows>): AsyncGenerator<string> {
  let first = true;
  for await (const { columns, rows } of batches) {
    if (first) yield stringify([columns.map(({ name }) => asText(name))]);
    first = false;
    yield stringify(
      rows.map((row) =>
        row.map((cell, at) => (cell === null || columns[at].isNumber ? cell : asText(cell))),
      ),
    );
  }
}

type Value = string | null | Value[];

/** Numbers keep their digits; NaN and Infinity, which JSON lacks, are text. */
function json(value: Value, isNumber: boolean): string {
  if (Array.isArray(value)) return `[${value.map((entry) => json(entry, isNumber)).join()}]`;
  return isNumber && /\d$/.test(value ?? "") ? (value as string) : JSON.stringify(value);
}

async function* ndjson(batches: AsyncIterable<Rows>): AsyncGenerator<string> {
  for await (const { columns, rows } of batches) {
    const member = (cell: string | null, at: number): string => {
      const { name, isNumber, isArray } = columns[at];
      return `${JSON.stringify(name)}:${json(isArray && cell ? parseArray(cell) : cell, isNumber)}`;
    };
    yield rows.map((row) => `{${row.map(member).join()}}\n`).join("");
  }
}

export const RESULT_FORMATS = { table, csv, ndjson };
