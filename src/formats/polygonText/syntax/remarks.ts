import { tokenize } from "./tokens.js";
import { isMark, type Node, spell } from "./tree.js";
import { ELLIPSIS, NON_NUMBER, NUMBER_TYPE, TITLE_NOUN, WRAPPER } from "./vocabulary.js";

const MONTH = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}$/i;
const SHORT_LABEL = /^\p{L}(?:_?\p{N}+)?['′]*$/u;

export function isShortLabel(text: string): boolean {
  return SHORT_LABEL.test(text);
}

/** A number, or what stands in for one. */
export function isValue(node: Node | undefined): boolean {
  if (!node || node.kind === "group") return false;
  return node.kind === "number" || NON_NUMBER.test(node.text) || ELLIPSIS.test(node.text);
}

export function isCall(name: Node | undefined, brackets: Node | undefined): boolean {
  return name?.kind === "word" && brackets?.kind === "group" && brackets.touches;
}

export function isWrapper({ text }: Node): boolean {
  return WRAPPER.test(text) || NUMBER_TYPE.test(text);
}

/** The words and values, whatever brackets or quotes they are in. A date or a time is one word. */
function leavesOf(line: readonly Node[]): Node[] {
  const text = spell(line, 2_000)
    .replace(/["#%]/g, " ")
    .replace(/\d{1,4}([-/.:])\d\d?\1\d{1,4}|\d+:\d\d+|\d{4}-\d{2,4}/g, "date");
  return [...tokenize(text)].filter(({ kind }) => kind !== "separator" && kind !== "bracket");
}

/**
 * Whether a line is a title, a rule or a footnote, and could not be a damaged vertex.
 * Where the vertices have labels, a label with one number, or none, is such a vertex.
 */
export function isRemark(line: readonly Node[], amongLabelled: boolean): boolean {
  const leaves = leavesOf(line);
  const prose = leaves
    .filter((leaf) => (leaf.kind === "word" || leaf.kind === "string") && !isValue(leaf))
    .map(({ text }) => text);
  const words = prose.filter((word) => !isShortLabel(word));
  const values = leaves.filter(isValue);
  const callsFunction = line.some(
    (node, at) => isCall(node, line[at + 1]) && !isWrapper(node) && !/^\\|^.$/.test(node.text),
  );
  if (callsFunction && words.length < 3) return false;
  if (values.length === 0) {
    if (leaves.some((leaf) => isMark(leaf, "?")) && words.length === 0) return false;
    return !(amongLabelled && prose.length === 1 && words.length === 0);
  }

  const isPairAt = (at: number): boolean => isValue(leaves[at]) && isValue(leaves[at + 1]);
  const isDate =
    words.some((word) => MONTH.test(word)) && /^\d{4}$/.test(values.at(-1)?.text ?? "");
  if (isDate) return true;
  // A unit or a name may follow the pair.
  if (isPairAt(0) || [2, 3, 4].some((back) => isPairAt(leaves.length - back))) return false;
  if (words.length > 2 || (words.length === 2 && values.length === 1)) return true;
  if (values.some(({ kind }) => kind !== "number")) return false;
  if (prose.some((word) => TITLE_NOUN.test(word))) return words.length > 0 || values.length === 1;
  const isName = /^\p{Lu}\p{Ll}{2}/u.test(leaves[0].text) && /^\d+$/.test(values[0].text);
  return !amongLabelled && values.length === 1 && isName;
}
