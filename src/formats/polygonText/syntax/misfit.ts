import { unreadable } from "../errors.js";
import { isCall } from "./remarks.js";
import { type Node, show } from "./tree.js";
import { ELLIPSIS, NON_NUMBER } from "./vocabulary.js";

function faultOf(node: Node, next?: Node): string {
  if (node.kind === "group") {
    const inner = node.children.find(({ kind }) => kind !== "number" && kind !== "separator");
    const cause = inner ? `: it has ${show(inner)}` : "";
    return `${show(node)} is not a pair of numbers${cause}. Write a vertex as (1.5, 2)`;
  }
  if (node.kind === "number") return `${show(node)} is not in a pair of brackets like the others`;
  if (node.kind === "bracket") return `${show(node)} has no partner`;
  if (ELLIPSIS.test(node.text)) {
    return `${show(node)} could stand for vertices left out, or a curve. List every vertex`;
  }
  if (node.kind === "symbol") {
    return `${show(node)} could be an operator, a relative move or a missing value. Write each vertex as two plain numbers`;
  }
  if (isCall(node, next)) {
    return `the function ${show(node)} is not worked out here. Write its result`;
  }
  const role = NON_NUMBER.test(node.text) ? "" : ", and could stand for or change a vertex";
  return `${show(node)} is not a number${role}. Write the numbers, or remove it`;
}

/** The refusal of something that could bear on a vertex, and that no grammar knows. */
export function misfit(node: Node, next?: Node): Error {
  return unreadable(node.line, faultOf(node, next));
}
