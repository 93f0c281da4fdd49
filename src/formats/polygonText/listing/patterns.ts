import { unreadable } from "../errors.js";
import { countsUp } from "../syntax/counting.js";
import { type Group, isMark, type Node } from "../syntax/tree.js";

const LINKS = ["-", "--", "->", "→", "—"];
const BULLETS = ["-", "*", "+", "•", "#", "·", ";"];

/** A list's items, and the nodes on their lines: gap i stands before item i, and one more follows. */
export interface List {
  readonly items: readonly Group[];
  readonly gaps: readonly (readonly Node[])[];
  readonly hasOwnNames: boolean;
}

/** Numbers and marks that would be suspect alone, but that every item has alike. */
export function regularMarks(list: List): Set<Node> {
  return new Set([...rowNumbers(list), ...links(list), ...bullets(list)]);
}

/** 1, (1) or [1], counting up. */
function rowNumbers({ items, gaps }: List): Node[] {
  const inner = (node: Node): Node =>
    node.kind === "group" && node.children.length === 1 ? node.children[0] : node;
  const numbers = gaps.flat().filter((node) => inner(node).kind === "number");
  const texts = numbers.map((node) => inner(node).text);
  return numbers.length === items.length && countsUp(texts) ? numbers : [];
}

/** (0, 0) -> (4, 0) -> ..., or A - (0, 0), B - (4, 0), ... */
function links({ items, gaps, hasOwnNames }: List): Node[] {
  const found = gaps.map((gap) => gap.filter((node) => isMark(node, ...LINKS)));
  const isLegend = items.every(
    (item, at) => found[at].length === 1 && gaps[at].at(-1) === found[at][0] && !item.touches,
  );
  if (hasOwnNames && isLegend) return found.flat();
  const isChain = gaps
    .slice(1, -1)
    .every(
      (gap, at) =>
        found[at + 1].length === 1 &&
        found[at + 1][0].line === items[at].endLine &&
        !gap.some(({ kind }) => kind === "separator"),
    );
  return isChain ? found.slice(1).flat() : [];
}

function bullets({ items, gaps }: List): Node[] {
  const marks = items.map((item, at) =>
    at === 0 || item.line > items[at - 1].endLine
      ? gaps[at].find(({ line }) => line === item.line)
      : undefined,
  );
  const isSign = (at: number): boolean => items[at].touches && gaps[at].at(-1) === marks[at];
  if (marks.every((mark, at) => isMark(mark, ...BULLETS) && !isSign(at))) return marks as Node[];

  // Lisp and INI files start a comment so.
  const semicolon = marks.find((mark) => isMark(mark, ";"));
  if (!semicolon || marks.slice(1).every((mark) => isMark(mark, ";"))) return [];
  throw unreadable(
    semicolon.line,
    '";" at the start of a line could begin a comment. Remove it, or use #',
  );
}
