import { quote } from "../../core/errors.js";
import { plainText } from "../plainText.js";
import { unreadable } from "../polygonText/errors.js";
import { refuseForeignFormats } from "../polygonText/notations/foreign.js";
import { SUMMARY } from "../polygonText/syntax/vocabulary.js";
import { bodyOf, isAside } from "../polygonText/table/body.js";
import { type Cell, DecimalMark, isNumeric } from "../polygonText/table/cells.js";
import { type Row, withoutComment } from "../polygonText/table/rows.js";
import { type Layout, layoutOf } from "./layout.js";
import { Records, wholeLines } from "./records.js";

const SAMPLE_LENGTH = 30_000;
const PLAIN = /^[-+.,\deE/]*$/;

export interface PointRows {
  readonly headings: readonly string[];
  /** Each as wide as the headings, and as it was written. */
  readonly rows: readonly Row[];
  /** x1, y1, x2, y2, ... in plain spelling. */
  readonly numbers: readonly string[];
}

/** A table of points of any length, some rows at a time. `onSkipped` hears of footnotes. */
export async function* readPointTable(
  pieces: AsyncIterable<string>,
  onSkipped: (line: number) => void,
): AsyncGenerator<PointRows> {
  const lines = wholeLines(pieces);
  let sample = "";
  for (let next; sample.length < SAMPLE_LENGTH && !(next = await lines.next()).done;) {
    sample += next.value;
  }
  refuseForeignFormats(sample);
  const layout = layoutOf(plainText(sample));
  const records = new Records(layout.separator, layout.headings.length, layout.firstLine);
  const body = new Body(layout);
  // A title may have a stray quote, so the parser gets none.
  const text = sample.split("\n").slice(layout.firstLine - 1);
  yield body.take(await records.read(text.join("\n")));
  for await (const more of lines) yield body.take(await records.read(more));
  yield body.take(await records.read());
  if (body.remark) onSkipped(body.remark.line);
}

class Body {
  /** The first of the rows since the last point. Only at the end can they be footnotes. */
  remark?: Row;
  readonly #mark: DecimalMark;

  constructor(private readonly layout: Layout) {
    this.#mark = new DecimalMark(layout.separator === ";");
  }

  take(given: readonly Row[]): PointRows {
    const { headings, columns } = this.layout;
    const rows: Row[] = [];
    const cells: Cell[] = [];
    for (const each of given) {
      const isPlain =
        each.cells.length === headings.length &&
        columns.every((at) => each.cells[at] !== "" && PLAIN.test(each.cells[at])) &&
        !/^[#%/]/.test(each.cells[0]);
      const row = isPlain ? each : this.#tidied(each);
      if (!row) continue;
      if (this.remark) throw this.#notAPoint(this.remark);
      const summary =
        row.cells.length > 2 ? row.cells.find((cell) => SUMMARY.test(cell)) : undefined;
      if (summary === row.cells[0] && /^(?:grand |sub)?(?:totals?|sum|summe)\b/i.test(summary)) {
        throw unreadable(
          row.line,
          `${quote(summary)} could be a point's name, or a sum of the rows. Rename or remove it`,
        );
      }
      rows.push(row);
      for (const at of columns) {
        cells.push({
          text: isPlain ? row.cells[at] : plainText(row.cells[at]).trim(),
          line: row.line,
        });
      }
    }
    return { headings, rows, numbers: this.#mark.spell(cells) };
  }

  /** Undefined for a comment, a rule, the header again, or a remark. */
  #tidied({ cells: written, line }: Row): Row | undefined {
    const { headings, columns, separator } = this.layout;
    const cells = withoutComment([...written]);
    const plain = cells.map((cell) => plainText(cell).trim());
    const row = { cells: plain.slice(0, plain.findLastIndex((cell) => cell !== "") + 1), line };
    if (row.cells.length === 0 || isAside(row) || row.cells.join() === headings.join()) {
      return undefined;
    }
    if (!columns.every((at) => isNumeric(plain[at]))) {
      if (
        row.cells.length > 1 &&
        separator !== " " &&
        columns.some((at) => plain[at] !== undefined)
      ) {
        throw this.#notAPoint(row);
      }
      if (bodyOf([row], separator).length > 0 || /^\S{0,3}$/.test(plain.join(""))) {
        throw this.#notAPoint(row);
      }
      this.remark ??= row;
      return undefined;
    }
    if (
      row.cells.length > headings.length ||
      (separator === " " && row.cells.length < headings.length)
    ) {
      throw unreadable(
        line,
        `the row has ${row.cells.length} cells and the table ${headings.length}: it could have other columns, or ${separator === "," ? "decimal commas" : "a separator within a cell"}`,
      );
    }
    return { cells: headings.map((_, at) => cells[at] ?? ""), line };
  }

  #notAPoint({ cells, line }: Row): Error {
    const axis = this.layout.columns.findIndex((at) => !isNumeric(cells[at]));
    const cell = cells.at(this.layout.columns[axis]);
    return unreadable(
      line,
      `${"xy"[axis]} is ${cell ? `${quote(cell)}, which is not a number` : `missing from ${quote(cells.join(this.layout.separator))}`}`,
    );
  }
}
