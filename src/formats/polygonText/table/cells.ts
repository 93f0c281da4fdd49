import { quote } from "../../../core/errors.js";
import { unreadable } from "../errors.js";

export interface Cell {
  readonly text: string;
  readonly line: number;
}

const WITH_POINT =
  /^[-+]?(?:[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d+|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(?:[1-9]\d{0,2}(?:[. '’]\d{3})+|\d+|(?=,\d))(?:,\d+)?(?:e[-+]?\d+)?$/i;
/** The commonest case, which needs no more thought: not three decimals, which could be thousands. */
const SURE_POINT = /^-?\d+\.(?:\d{1,2}|\d{4,})$/;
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
export class DecimalMark {
  #showsPoint = false;
  #showsComma = false;
  /** A number that was read with a point when nothing showed the mark. */
  #guessed?: Cell;

  constructor(private readonly commaLocale: boolean) {}

  /** In plain spelling. A long table is given in parts, each of which is read in the light of those before. */
  spell(cells: readonly Cell[]): string[] {
    const all = cells.map(({ text }) => {
      if (SURE_POINT.test(text)) {
        this.#showsPoint = true;
        return text;
      }
      const { point, comma } = readings(text);
      this.#showsPoint ||= point !== undefined && comma === undefined;
      this.#showsComma ||= comma !== undefined && point === undefined;
      return point && comma && point !== comma ? { point, comma } : (point ?? comma ?? text);
    });
    const [showsPoint, showsComma] = [this.#showsPoint, this.#showsComma];
    if (this.#guessed && showsComma) throw doubtOf(this.#guessed);
    return all.map((found, at) => {
      if (typeof found === "string") return found;
      if (showsPoint !== showsComma) return showsPoint ? found.point : found.comma;
      if (showsComma || this.commaLocale || !cells[at].text.includes(".")) throw doubtOf(cells[at]);
      this.#guessed ??= cells[at];
      return found.point;
    });
  }
}

function doubtOf({ text, line }: Cell): Error {
  const { point, comma } = readings(text);
  const [whole, decimal] = text.includes(",") ? [point, comma] : [comma, point];
  return unreadable(
    line,
    `${quote(text)} could be ${whole} or ${decimal}. Write ${whole}, or ${decimal}0`,
  );
}
