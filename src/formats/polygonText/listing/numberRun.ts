import { quote } from "../../../core/errors.js";
import { checkListed, unreadable } from "../errors.js";
import { type Node, show } from "../syntax/tree.js";
import { misfit } from "../syntax/misfit.js";

/** What stands before a number, the clearest division last. */
const GAPS = ["comma", "space", "comma and space", "|", ";"] as const;
type Gap = (typeof GAPS)[number];

interface Entry {
  readonly text: string;
  readonly line: number;
  readonly gap: Gap;
  readonly startsLine: boolean;
}

/** The numbers of one vertex, or of one row of a matrix. */
export interface Tuple {
  readonly cells: readonly string[];
  readonly line: number;
  /** As it was written, if its commas could all be decimal commas or not. */
  readonly doubtful?: string;
  /** The same, if it was read with decimal commas and a space between x and y. */
  readonly spacedDecimals?: string;
  readonly hasSpaces?: boolean;
}

/** Numbers and their separators, with nothing else among them. */
function entriesIn(nodes: readonly Node[]): Entry[] {
  const entries: Entry[] = [];
  let separator: Node | undefined;
  nodes.forEach((node, at) => {
    if (node.kind === "separator") {
      if (separator || at === 0) {
        throw unreadable(node.line, `a number is missing before ${show(node)}`);
      }
      separator = node;
      return;
    }
    if (node.kind !== "number") throw misfit(node, nodes[at + 1]);
    if (at > 0 && node.touches && !separator) {
      throw unreadable(
        node.line,
        `${show(nodes[at - 1], node)} is not one number. Work it out, or put a comma between the two`,
      );
    }
    const isBare = separator?.touches && node.touches;
    const gap = separator?.text === "," ? (isBare ? "comma" : "comma and space") : separator?.text;
    const startsLine = at > 0 && node.line > entries[entries.length - 1].line;
    entries.push({ text: node.text, line: node.line, gap: (gap ?? "space") as Gap, startsLine });
    separator = undefined;
  });
  return entries;
}

function splitBefore(entries: readonly Entry[], divides: (entry: Entry) => boolean): Entry[][] {
  const runs: Entry[][] = [];
  entries.forEach((entry, at) => {
    if (at === 0 || divides(entry)) runs.push([entry]);
    else runs[runs.length - 1].push(entry);
  });
  return runs;
}

function written(entries: readonly Entry[]): string {
  const marks = { comma: ",", space: " ", "comma and space": ", ", "|": "|", ";": "; " };
  return quote(
    entries
      .slice(0, 30)
      .map(({ text, gap }, at) => (at > 0 ? marks[gap] : "") + text)
      .join(""),
  );
}

const couldBeDecimal = ([whole, places, more]: readonly Entry[]): boolean =>
  !more &&
  places.gap === "comma" &&
  /^[-+]?\d+$/.test(whole.text) &&
  /^\d+(?:e[-+]?\d+)?$/i.test(places.text);

/** The clearest separator present divides the tuple; any other comma is a decimal comma. */
function tupleOf(entries: readonly Entry[], isJson: boolean): Tuple {
  const { line } = entries[0];
  const gaps = new Set(entries.slice(1).map(({ gap }) => gap));
  const clearest = GAPS.findLast((gap) => gaps.has(gap));
  const runs = splitBefore(entries, ({ gap }) => gap === clearest);
  const hasCommasOnly = [...gaps].every((gap) => gap.startsWith("comma"));
  const hasSpaces = clearest === "space";
  const joined = runs.filter((run) => run.length > 1);
  if (
    joined.length === 0 ||
    (hasCommasOnly && (runs.length > 2 || !joined.every(couldBeDecimal)))
  ) {
    const doubtful = clearest === "comma" && entries.length > 2 && !isJson;
    return {
      cells: entries.map(({ text }) => text),
      line,
      doubtful: doubtful ? written(entries) : undefined,
      hasSpaces,
    };
  }
  if (hasCommasOnly && isJson) throw decimalCommaDoubt(line, written(entries));
  const cells = runs.map((run) => {
    if (run.length === 1) return run[0].text;
    if (!couldBeDecimal(run)) {
      throw unreadable(
        line,
        `${written(entries)} is not two numbers. Write a vertex as (1.5, 2) or (1,5; 2)`,
      );
    }
    const [whole, places] = run.map(({ text }) => text);
    if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(`${whole},${places}`)) {
      throw unreadable(
        line,
        `"${whole},${places}" could have a decimal comma or a thousands separator. Write ${whole}.${places} or ${whole}${places}`,
      );
    }
    return `${whole}.${places}`;
  });
  return { cells, line, hasSpaces, spacedDecimals: hasSpaces ? written(entries) : undefined };
}

export function decimalCommaDoubt(line: number, tuple: string): Error {
  return unreadable(
    line,
    `${tuple} could hold more coordinates, or decimal commas. Write a vertex as (1.5, 2) or (1,5; 2)`,
  );
}

export function readTuple(nodes: readonly Node[], isJson: boolean): Tuple {
  return tupleOf(entriesIn(nodes), isJson);
}

/** Whether one kind of gap stands within pairs and another between them, as in `0 0, 4 0, 0 3`. */
function alternates(entries: readonly Entry[]): boolean {
  const kinds = (parity: number): Set<string> =>
    new Set(
      entries
        .filter((_, at) => at > 0 && at % 2 === parity)
        .map(({ gap, startsLine }) => (startsLine ? "line" : gap)),
    );
  const [between, within] = [kinds(0), kinds(1)];
  between.delete("line");
  const count = (gaps: Set<string>): number =>
    new Set([...gaps].map((gap) => gap.slice(0, 5))).size;
  return (
    entries.length % 2 === 0 &&
    !within.has("line") &&
    [...within].every((gap) => !between.has(gap)) &&
    count(within) === 1 &&
    count(between) <= 1
  );
}

/** Vertices with no brackets of their own: pairs in a row, or a matrix as MATLAB writes it. */
export function readMatrix(nodes: readonly Node[]): Tuple[] {
  const entries = entriesIn(nodes);
  checkListed(entries.length / 3);
  if (alternates(entries)) {
    return entries.flatMap(({ text, line }, at) =>
      at % 2 === 0 ? [{ cells: [text, entries[at + 1].text], line }] : [],
    );
  }
  const rows = splitBefore(
    entries,
    ({ gap, startsLine }) => gap === ";" || gap === "|" || (startsLine && gap === "space"),
  );
  if (rows.length > 1) return rows.map((row) => tupleOf(row, false));
  throw unreadable(
    entries[0].line,
    `${written(entries)} does not fall into pairs: it could be x, y, x, y, ... or a column of each, or lack a number. Write (x, y), (x, y), ...`,
  );
}
