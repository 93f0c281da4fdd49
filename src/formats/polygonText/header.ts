import { quote } from "../../core/errors.js";
import { unreadable } from "./errors.js";

/** The indices of the columns of x and y. */
export type Columns = readonly [x: number, y: number];

export interface Line {
  readonly text: string;
  readonly line: number;
}

const AXIS_NAMES = [
  [/^x$/, /^y$/],
  [/^(?:lon|lng|long|longitudes?)$/, /^(?:lat|latitudes?)$/],
  [/^(?:east|eastings?|rechtswert)$/, /^(?:north|northings?|hochwert)$/],
] as const;
/** These have other meanings too, so they count only when nothing clearer is there. */
const INITIALS = [/^e$/, /^n$/] as const;
const NOT_CARTESIAN = [
  [/^(?:r|rho|ρ|radius|range|dist|distance)$/, /^(?:theta|θ|phi|φ|angle|bearing|azimuth)$/],
  [/^(?:dx|δx)$/, /^(?:dy|δy)$/],
] as const;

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

function pairsNamed(
  words: readonly string[][],
  names: readonly (readonly [RegExp, RegExp])[],
): Columns[] {
  const matching = (name: RegExp): number[] => {
    const columns = words.flatMap((of, column) =>
      of.length <= 3 && of.some((word) => name.test(word)) ? [column] : [],
    );
    // "x" beside "x error" is the coordinate.
    const plain = columns.filter((column) => words[column].length === 1);
    return (plain.length > 0 ? plain : columns).slice(0, 2);
  };
  return names.flatMap(([xName, yName]) => {
    const ys = matching(yName);
    return matching(xName).flatMap((x) => ys.filter((y) => y !== x).map((y): Columns => [x, y]));
  });
}

/** The columns that headings name, or null if they are not a header. Keys and labels are headings too. */
export function namedColumns(headings: readonly string[], line: number): Columns | null {
  const words = headings.map(wordsOf);
  const clear = pairsNamed(words, AXIS_NAMES);
  const [first, second] = clear.length > 0 ? clear : pairsNamed(words, [INITIALS]);
  if (second) {
    const show = (columns: Columns): string =>
      columns.map((column) => `${quote(headings[column])} (column ${column + 1})`).join(" and ");
    throw unreadable(
      line,
      `the vertices could be ${show(first)}, or ${show(second)}. Keep one pair`,
    );
  }
  return first ?? null;
}

/**
 * Whether the lines above the vertices put y first, as "Corners (lat, lon)" does: two neighbouring
 * words must name the axes. The nearest such line decides.
 */
export function namesYFirst(above: readonly Line[]): boolean {
  for (const { text, line } of above.slice(-50).toReversed()) {
    const headings = text
      .slice(0, 400)
      .replace(/[([]\s*(?:[a-z]?m|ft|deg(?:rees)?|°|px)\s*[)\]]|\band\b|\bthen\b/gi, " ")
      .split(/[^\p{L}]+/u);
    for (let at = 1; at < headings.length; at++) {
      const pair = headings.slice(at - 1, at + 1);
      const columns = namedColumns(pair, line);
      if (columns) return columns[0] > columns[1];
      if (pairsNamed(pair.map(wordsOf), NOT_CARTESIAN).length > 0) {
        throw unreadable(
          line,
          `the header ${quote(pair.join(", "))} names polar or relative coordinates. Convert them to x and y`,
        );
      }
    }
    const [apart] = pairsNamed(headings.map(wordsOf), AXIS_NAMES.slice(1));
    if (apart && apart[0] > apart[1]) {
      throw unreadable(
        line,
        `this could be a header that puts ${headings[apart[1]]} first. Write one that names the two columns alone`,
      );
    }
  }
  return false;
}
