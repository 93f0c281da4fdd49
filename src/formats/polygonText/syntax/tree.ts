import { type AtlasError, quote } from "../../../core/errors.js";
import { enforce, LIMITS } from "../../../core/limits.js";
import { unreadable } from "../errors.js";
import { foldNumbers } from "./numbers.js";
import { type Token, tokenize } from "./tokens.js";

/** What stands between a pair of brackets, or between quotes around data. */
export interface Group extends Omit<Token, "kind"> {
  readonly kind: "group";
  /** The opening bracket, a quote, or "" for the whole text. */
  readonly text: string;
  readonly children: readonly Node[];
  readonly endLine: number;
  /** How many numbers it holds, at any depth. */
  readonly numbers: number;
}

export type Node = Token | Group;

export interface Tree {
  readonly root: Group;
  readonly comments: readonly Token[];
  /** The first bracket without its partner. A table's titles may have one, so it is not thrown. */
  readonly imbalance?: AtlasError;
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}", '"': '"' };
const QUOTED_DATA =
  /^\s*(?:[-+.\d([{"]|SRID=|[^()]{0,40}\(+ *[-+.\d][^()]*\)[^()]*\( *[-+.\d]|[A-Z]{5,20} {0,9}Z?M? {0,9}\([ (]*(?:[-+.\d]|[A-Z]{5}))/i;

export function parseTree(text: string, firstLine = 1, budget = { used: 0 }): Tree {
  const comments: Token[] = [];
  const open: { opening: Token; siblings: Node[] }[] = [];
  let children: Node[] = [];
  let imbalance: AtlasError | undefined;
  let lastLine = firstLine;

  for (const token of tokenize(text, firstLine, budget)) {
    if (token.kind === "comment") {
      comments.push(token);
      continue;
    }
    lastLine = token.line;
    if (token.kind === "string") children.push(opened(token, budget));
    else if (token.kind !== "bracket") children.push(token);
    else if (CLOSERS[token.text]) {
      enforce(LIMITS.bracketNesting, open.push({ opening: token, siblings: children }));
      children = [];
    } else {
      const inner = open.at(-1);
      if (inner && CLOSERS[inner.opening.text] === token.text) {
        inner.siblings.push(groupOf(inner.opening, children, token.line));
        children = inner.siblings;
        open.pop();
        continue;
      }
      if (inner) {
        imbalance ??= unreadable(
          token.line,
          `"${token.text}" does not close the "${inner.opening.text}" of line ${inner.opening.line}`,
        );
      }
      children.push(token);
    }
  }
  for (const { opening, siblings } of open.toReversed()) {
    imbalance ??= unreadable(
      lastLine,
      `the "${opening.text}" of line ${opening.line} is not closed. It should end here or before, with "${CLOSERS[opening.text]}"`,
    );
    children = siblings.concat(opening, children);
  }
  const whole = { text: "", line: firstLine, touches: false };
  return { root: groupOf(whole, children, lastLine), comments, imbalance };
}

/** Quotes around data are brackets of a kind; any other string stays a label. */
function opened(string: Token, budget: { used: number }): Node {
  if (!QUOTED_DATA.test(string.text)) return string;
  const { root, imbalance, comments } = parseTree(string.text, string.line, budget);
  const [first, ...rest] = root.children;
  if (imbalance || comments.length > 0 || root.numbers === 0) return string;
  if (first.kind === "number" && rest.length === 0) return { ...first, touches: string.touches };
  const isProse = first.kind === "number" && rest.some(({ kind }) => kind === "word");
  return isProse ? string : { ...root, text: '"', touches: string.touches };
}

export function groupOf(
  { text, line, touches }: Omit<Token, "kind">,
  nodes: readonly Node[],
  endLine: number,
): Group {
  const children = foldNumbers(nodes);
  const numbers = children.reduce((sum, child) => sum + numbersIn(child), 0);
  return { kind: "group", text, line, touches, children, endLine, numbers };
}

export function numbersIn(node: Node): number {
  return node.kind === "group" ? node.numbers : Number(node.kind === "number");
}

export function endLineOf(node: Node): number {
  return node.kind === "group" ? node.endLine : node.line;
}

/** A group that could be a vertex or more. */
export function holdsData(node: Node): node is Group {
  return node.kind === "group" && node.numbers > 1;
}

/** Every group within, outermost first, and the group itself. */
export function groupsIn(group: Group, found: Group[] = []): Group[] {
  found.push(group);
  for (const child of group.children) if (child.kind === "group") groupsIn(child, found);
  return found;
}

/** The runs of nodes between those that `divides` picks. */
export function splitAt(nodes: readonly Node[], divides: (node: Node) => boolean): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (divides(node)) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs;
}

export function isMark(node: Node | undefined, ...marks: string[]): boolean {
  return (
    node !== undefined &&
    node.kind !== "string" &&
    node.kind !== "group" &&
    marks.includes(node.text)
  );
}

/** About as it was written, up to a length that a message or a header could have. */
export function spell(nodes: readonly Node[], most = 200): string {
  let text = "";
  for (const node of nodes) {
    if (text.length > most) break;
    if (text !== "" && !node.touches) text += " ";
    text += node.text;
    if (node.kind === "group") {
      text += spell(node.children, most - text.length) + (CLOSERS[node.text] ?? "");
    }
  }
  return text;
}

export function show(...nodes: Node[]): string {
  return quote(spell(nodes));
}
