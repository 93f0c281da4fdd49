import { CsvError, Parser } from "csv-parse";
import { unreadable } from "../polygonText/errors.js";
import type { Row } from "../polygonText/table/rows.js";

export const LONGEST_ROW = 1_000_000;

/** Pieces that end where a line does, with every kind of line end made one. */
export async function* wholeLines(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = "";
  const unified = (text: string): string =>
    text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  for await (const piece of pieces) {
    const text = rest + piece;
    // A last CR may be half of a CRLF. An endless line is passed on, to be refused by its number.
    const end =
      Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r", text.length - 2)) + 1 ||
      (text.length > LONGEST_ROW ? text.length : 0);
    rest = text.slice(end);
    if (end > 0) yield unified(text.slice(0, end));
  }
  // eslint-disable-next-line no-control-regex -- DOS ends a file with control-Z
  yield `${unified(rest.replace(/\u001a$/, ""))}\n`;
}

/** Splits a table piece by piece, keeping its cells as they are. */
export class Records {
  readonly #parser: Parser;
  readonly #rows: Row[] = [];
  #line: number;

  constructor(
    private readonly separator: string,
    width: number,
    firstLine: number,
  ) {
    this.#line = firstLine - 1;
    this.#parser = new Parser({
      delimiter: separator,
      record_delimiter: "\n",
      relax_quotes: true,
      relax_column_count: true,
      max_record_size: LONGEST_ROW,
    });
    // An error is read from `errored`.
    this.#parser
      .on("error", () => undefined)
      .on("data", (cells: string[]) => {
        if (cells.some((cell) => cell.trim() !== "")) this.#rows.push({ cells, line: this.#line });
        this.#line++;
        for (const cell of cells) {
          if (cell.includes("\n")) this.#line += cell.split("\n").length - 1;
        }
      });
    // The parser is slow on rows that are not as wide as its first, so that is an empty one of ours.
    this.#parser.write(`${separator.repeat(width - 1)}\n`);
  }

  /** The rows that this text completes, but for empty ones. No text ends the table. */
  async read(text?: string): Promise<Row[]> {
    const parser = this.#parser;
    await new Promise((resolve) => {
      if (text === undefined) parser.once("close", resolve).end();
      else {
        parser.write(
          this.separator === " " ? text.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : text,
          resolve,
        );
      }
    });
    if (!parser.errored) return this.#rows.splice(0);
    if (!(parser.errored instanceof CsvError)) throw parser.errored;
    throw unreadable(
      this.#line,
      "a quote is not closed, or the line is too long to be a row of a table",
    );
  }
}
