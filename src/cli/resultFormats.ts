import { stringify } from "csv-stringify/sync";
import type { Rows } from "../database/readRows.js";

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
      columns[at].isNumber ? cell.padStart(widths?.[at] ?? 0) : cell.padEnd(widths?.[at] ?? 0);
    yield lines.map((line) => `${line.map(pad).join("  ").trimEnd()}\n`).join("");
  }
}

/** Text that a spreadsheet would run as a formula gets an apostrophe; negative numbers stay numbers. */
async function* csv(batches: AsyncIterable<Rows>): AsyncGenerator<string> {
  const asText = (cell: string | null): string | null =>
    cell?.replace(/^(?=[=+\-@\t\r＝＋－＠])/, "'") ?? null;
  let first = true;
  for await (const { columns, rows } of batches) {
    if (first) yield stringify([columns.map(({ name }) => asText(name))]);
    first = false;
    yield stringify(
      rows.map((row) => row.map((cell, at) => (columns[at].isNumber ? cell : asText(cell)))),
    );
  }
}

async function* ndjson(batches: AsyncIterable<Rows>): AsyncGenerator<string> {
  for await (const { columns, rows } of batches) {
    const member = (cell: string | null, at: number): string =>
      `${JSON.stringify(columns[at].name)}:${columns[at].isNumber && /\d$/.test(cell ?? "") ? cell : JSON.stringify(cell)}`;
    yield rows.map((row) => `{${row.map(member).join()}}\n`).join("");
  }
}

export const RESULT_FORMATS = { table, csv, ndjson };
