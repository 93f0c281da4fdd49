import type { Token } from "./tokens.js";
import type { Node } from "./tree.js";
import { FRACTION_TYPE, NUMBER_TYPE } from "./vocabulary.js";

const SUFFIX = /^(?:[fdl]|_?[fi](?:32|64)|°)$/i;

const isNumber = (node?: Node): node is Token => node?.kind === "number";
const isSymbol = (node: Node | undefined, text: string): boolean =>
  node?.kind === "symbol" && node.text === text;

/** The numbers of a group that holds nothing else. */
function argumentsOf(node: Node | undefined): string[] {
  if (node?.kind !== "group" || node.children.length > 3) return [];
  const [first, comma, second] = node.children;
  if (node.children.length === 1) return isNumber(first) ? [first.text] : [];
  return isNumber(first) && comma?.text === "," && isNumber(second)
    ? [first.text, second.text]
    : [];
}

/** A number that starts at `at`, however it is written, and how many nodes it takes. */
function numberAt(nodes: readonly Node[], at: number): [text: string, length: number] | undefined {
  const [node, next, third] = [nodes[at], nodes.at(at + 1), nodes.at(at + 2)];
  if (node.kind === "number") {
    if (isSymbol(next, "/") && isNumber(third)) return [`${node.text}/${third.text}`, 3];
    const hasSuffix = next?.touches && next.kind !== "string" && SUFFIX.test(next.text);
    return hasSuffix ? [node.text, 2] : undefined;
  }
  if (isSymbol(node, "-") && next?.kind === "word" && next.touches) {
    const [text, length] = numberAt(nodes, at + 1) ?? [];
    return text && /^\d/.test(text) ? [`-${text}`, (length as number) + 1] : undefined;
  }
  if (node.kind !== "word" || next?.kind !== "group" || !next.touches) return undefined;
  const parts = argumentsOf(next);
  if (/^\\[dt]?frac$/.test(node.text)) {
    const terms = [...parts, ...argumentsOf(third)];
    return parts.length === 1 && terms.length === 2 ? [terms.join("/"), 3] : undefined;
  }
  const isFraction = FRACTION_TYPE.test(node.text);
  const fits = parts.length === 1 ? isFraction || NUMBER_TYPE.test(node.text) : isFraction;
  return fits && parts.length > 0 ? [parts.join("/"), 2] : undefined;
}

/** Makes one token each of 1/2, Fraction(1, 2), \frac{1}{2}, np.float64(0.5) and 0.5f. */
export function foldNumbers(nodes: readonly Node[]): Node[] {
  const folded: Node[] = [];
  for (let at = 0; at < nodes.length;) {
    const { line, touches } = nodes[at];
    const found = numberAt(nodes, at);
    folded.push(found ? { kind: "number", text: found[0], line, touches } : nodes[at]);
    at += found?.[1] ?? 1;
  }
  return folded;
}
