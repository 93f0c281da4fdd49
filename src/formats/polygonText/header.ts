import { quote } from "../../core/errors.js";
import { unreadable } from "./errors.js";
import type { Row } from "./rows.js";

/** The indices of the columns of x and y. */
export type Columns = readonly [x: number, y: number];

const AXIS_NAMES = [
  [/^x$/, /^y$/],
  [/^(?:lon|lng|long|longitude)$/, /^(?:lat|latitude)$/],
  [/^(?:east|eastings?|rechtswert)$/, /^(?:north|northings?|hochwert)$/],
] as const;
/** These have other meanings too, so they count only when nothing clearer is there. */
const INITIALS = [/^e$/, /^n$/] as const;

/** The words of a heading, without a unit in brackets: "POINT_X (m)" gives point, x. */
function wordsOf(heading: string): string[] {
  return heading
    .slice(0, 80)
    .replace(/[([].*/s, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/coord(?:inate)?s?/, " ")
    .split(/[^\p{L}]+/u)
    .filter((word) => word !== "");
}

/** The columns that a row names, or null if it is not a header. */
export function namedColumns({ cells, line }: Row): Columns | null {
  const words = cells.map(wordsOf);
  const matching = (name: RegExp): number[] => {
    const columns = words.flatMap((of, column) =>
      of.length <= 3 && of.some((word) => name.test(word)) ? [column] : [],
    );
    // "x" beside "x error" is the coordinate.
    const plain = columns.filter((column) => words[column].length === 1);
    return plain.length > 0 ? plain : columns;
  };
  const pairs = (names: readonly (readonly [RegExp, RegExp])[]): Columns[] =>
    names.flatMap(([xName, yName]) => {
      const ys = matching(yName).slice(0, 2);
      return matching(xName)
        .slice(0, 2)
        .flatMap((x) => ys.filter((y) => y !== x).map((y): Columns => [x, y]));
    });
  const clear = pairs(AXIS_NAMES);
  const [first, second] = clear.length > 0 ? clear : pairs([INITIALS]);
  if (second) {
    const show = (columns: Columns): string =>
      columns.map((column) => `${quote(cells[column])} (column ${column + 1})`).join(" and ");
    throw unreadable(
      line,
      `the vertices could be ${show(first)}, or ${show(second)}. Keep one pair`,
    );
  }
  return first ?? null;
}
