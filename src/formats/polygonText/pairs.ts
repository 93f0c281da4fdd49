import { quote } from "../../core/errors.js";
import type { Point } from "../../core/polygons/point.js";
import { checkListed, lineAt, readNumber, unreadable } from "./errors.js";

const GROUP = /[([{]([^()[\]{}]*)[)\]}]/g;
const NUMERIC_GROUP = /^[\s"']*[-+.\d][^a-df-z]*$/i;

interface Pair {
  readonly text: string;
  readonly offset: number;
}

/** Pairs as people type them: `A = (0, 0), B = (5/2, 0)`, or on one line, `0 0, 1 0, 0 1`. */
export function readTypedPairs(text: string): Point[] | null {
  const pairs = bracketed(text) ?? onOneLine(text);
  return pairs?.map((pair) => readPair(pair.text, () => lineAt(text, pair.offset))) ?? null;
}

function bracketed(text: string): Pair[] | null {
  const groups: (Pair & { end: number })[] = [];
  for (const { 0: whole, 1: inner, index } of text.matchAll(GROUP)) {
    // A title or a header may have brackets too, as in "x (m)".
    if (groups.length === 0 && !/\d/.test(inner)) continue;
    checkListed(groups.push({ text: inner, offset: index, end: index + whole.length }));
  }
  const isPair = (group: Pair): boolean =>
    NUMERIC_GROUP.test(group.text) && /[,;\s]/.test(group.text.trim());
  if (groups.filter(isPair).length < 2) return null;

  // Between the pairs there may be names, such as v1 or "2:", but a loose number is a lost vertex.
  const firstLineStart = text.lastIndexOf("\n", groups[0].offset) + 1;
  const aboveIsData = /^[\s([{]*[-+]?\.?\d/.test(text.slice(0, firstLineStart));
  let from = aboveIsData ? 0 : firstLineStart;
  for (const { offset, end } of [...groups, { offset: text.length, end: text.length }]) {
    const gap = text.slice(from, offset).trimEnd();
    const loose = /(?<![\p{L}\d_])\d+(?![\d:=]|[.)]$| [:=])/u.exec(gap);
    if (loose) {
      throw unreadable(
        lineAt(text, from + loose.index),
        `${quote(gap.trim())} is not in a pair of brackets like the others`,
      );
    }
    from = end;
  }
  return groups;
}

function onOneLine(text: string): Pair[] | null {
  const line = text.trim();
  if (line.includes("\n")) return null;
  const offset = text.length - text.trimStart().length;
  const separator = line.includes(";")
    ? ";"
    : /^[^\s,]+ +[^\s,]+ ?,/.test(line)
      ? ","
      : /(?<![, ]) +/;
  const pairs = line.split(separator).filter((pair) => pair.trim() !== "");
  checkListed(pairs.length);
  return pairs.length < 3 ? null : pairs.map((pair) => ({ text: pair, offset }));
}

function readPair(text: string, line: () => number): Point {
  const pair = text
    .replace(/["']/g, "")
    .replace(/\s+/g, " ")
    .replace(/ ?\/ ?/g, "/")
    .trim();
  // The clearest separator present divides the pair; any other comma is a decimal comma.
  const separator = [/ ?[;|] ?/, / ?, | ,/, " ", ","].find(
    (candidate) => pair.split(candidate, 2).length > 1,
  );
  const parts = pair.split(separator ?? ",", 4);
  if (parts.length !== 2) {
    const doubt =
      parts.length > 2 && separator === ","
        ? "could hold more coordinates, or decimal commas"
        : "is not two numbers";
    throw unreadable(line(), `${quote(pair)} ${doubt}. Write a vertex as (1.5, 2) or (1,5; 2)`);
  }
  const [x, y] = parts.map((part) => {
    if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(part)) {
      throw unreadable(
        line(),
        `${quote(part)} could have a decimal comma or a thousands separator. Write ${part.replace(",", ".")} or ${part.replace(",", "")}`,
      );
    }
    return readNumber(part.replace(",", "."), line);
  });
  return { x, y };
}
