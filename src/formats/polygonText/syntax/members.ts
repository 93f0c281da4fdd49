import { type Group, isMark, type Node, spell, splitAt } from "./tree.js";

/** `key: value` or `key = value`, within brackets. */
export interface Member {
  readonly key: string;
  readonly value: readonly Node[];
  readonly line: number;
}

export const isAssignment = (node?: Node): boolean => isMark(node, ":", "=", ":=", "=>", "<-");

export function memberOf(nodes: readonly Node[]): Member | undefined {
  // C writes .x = 0, and Ruby :x => 0.
  const start = Number(isMark(nodes[0], ".", ":"));
  const [key, mark, ...value] = nodes.slice(start);
  if (!key || key.kind === "group" || !(isAssignment(mark) || isMark(mark, "->"))) return undefined;
  return { key: spell([key]), value, line: key.line };
}

/** The entries between a group's commas. A last comma is allowed. */
export function entriesOf({ children }: Group): Node[][] {
  const entries = splitAt(children, (node) => isMark(node, ",", ";"));
  return entries.at(-1)?.length === 0 ? entries.slice(0, -1) : entries;
}
