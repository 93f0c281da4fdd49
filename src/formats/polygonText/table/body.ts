import { quote } from "../../../core/errors.js";
import { unreadable } from "../errors.js";
import { misfit } from "../syntax/misfit.js";
import { isRemark, isShortLabel } from "../syntax/remarks.js";
import { parseTree } from "../syntax/tree.js";
import { ELLIPSIS, NON_NUMBER } from "../syntax/vocabulary.js";
import { isNumeric } from "./cells.js";
import type { Row } from "./rows.js";

const COMMENT = /^(?:#(?![\d!?]|[A-Z/0]+[!?]|N\/A)|\/\/|%)/;
const RULE = /^[-=+:|_─━═┼├┤┌┐└┘┬┴\s]*$/;
const NO_VALUE = /^(?:#.*|[-?]+|=.+)$/;
/** As Julia announces a matrix, and qhull its dimension. */
const SIZE = /^(?:\d+×\d+ \w|2 rbox )/;
/** What R and pandas call columns that have no names. */
const DEFAULT_HEADER = /^(?:\[,1\] \[,2\]|(V|X|Var)1 \1[2]|0 1)$/;

export const numericColumns = ({ cells }: Row): number[] =>
  cells.flatMap((cell, column) => (isNumeric(cell) ? [column] : []));

export function standsForNumber(cell: string): boolean {
  return NO_VALUE.test(cell) || NON_NUMBER.test(cell) || ELLIPSIS.test(cell);
}

export function isDefaultHeader({ cells }: Row): boolean {
  return DEFAULT_HEADER.test(cells.join(" ").trim());
}

function isRule({ cells }: Row): boolean {
  return cells.every((cell) => RULE.test(cell)) && cells.some((cell) => /[-=_─━═]{3}/.test(cell));
}

/** A comment or a rule. */
export function isAside(row: Row): boolean {
  return COMMENT.test(row.cells[0]) || isRule(row);
}

/** Without comments and rules, and without the remarks before and after the vertices. */
export function bodyOf(all: readonly Row[], separator: string): Row[] {
  const rows = all.filter((row) => !isAside(row));
  const middle = rows.slice(rows.length >> 1).find((row) => numericColumns(row).length > 1);
  const isLabelled = middle !== undefined && middle.cells[0] !== "" && !isNumeric(middle.cells[0]);
  const isData = (row: Row, isBelow: boolean): boolean => {
    const filled = row.cells.filter((cell) => cell !== "");
    const numbers = numericColumns(row);
    if (SIZE.test(row.cells.join(" "))) return false;
    if (numbers.length === 0 && isDefaultHeader(row)) return false;
    if (middle && numericColumns(middle).every((column) => numbers.includes(column))) return true;
    if (separator !== " " && numbers.length > 0) return true;
    if (
      filled.length <= 3 &&
      filled.filter(standsForNumber).length > Number(separator === " " && filled.length === 3)
    ) {
      return true;
    }
    if (isBelow && filled.length > 1 && filled.every(isShortLabel)) return true;
    const { root, comments } = parseTree(row.cells.join(" ").slice(0, 2_000));
    return !isRemark([...root.children], isLabelled) && (comments.length === 0 || root.numbers > 0);
  };
  const first = rows.findIndex((row) => isData(row, false));
  const body =
    first < 0 ? [] : rows.slice(first, rows.findLastIndex((row) => isData(row, true)) + 1);
  const cut = body.find(
    (row) => numericColumns(row).length < 2 && row.cells.some((cell) => ELLIPSIS.test(cell)),
  );
  if (cut) {
    throw misfit({
      kind: "symbol",
      text: cut.cells.findLast((cell) => ELLIPSIS.test(cell)) as string,
      line: cut.line,
      touches: false,
    });
  }
  return body;
}

/** qhull, Triangle and programming contests give the number of points first; qhull, the dimension before it. */
export function withoutCount(rows: readonly Row[]): readonly Row[] {
  const isCount = (row?: Row): boolean => row?.cells.length === 1 && /^\d+$/.test(row.cells[0]);
  const hasDimension = isCount(rows[1]) && /^2$/.test(rows[0].cells[0]) && isCount(rows[0]);
  const [count, ...rest] = rows.slice(Number(hasDimension));
  if (!isCount(count) || rest.length === 0) return rows;
  if (Number(count.cells[0]) === rest.length) return rest;
  throw unreadable(
    count.line,
    `${quote(count.cells[0])} could be a vertex whose y is missing, or a count, but ${rest.length} rows follow`,
  );
}
