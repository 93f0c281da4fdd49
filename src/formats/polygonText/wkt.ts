import { quote } from "../../core/errors.js";
import type { Point } from "../../core/polygons/point.js";
import { checkListed, lineAt, readNumber, unreadable } from "./errors.js";

const OPENING =
  /^\s*"?(?:SRID=\d+;\s*)?(MULTIPOLYGON|POLYGON|TRIANGLE|LINESTRING|LINEARRING|MULTIPOINT|MULTILINESTRING|POINT|GEOMETRYCOLLECTION)\s{0,9}(ZM|Z|M)?\s*(?:EMPTY\b|(?:\(\s*){1,3}(?=[-+.\d]|[A-Z]{5,}\s?\())/i;

const RING_DEPTH: Record<string, number | undefined> = {
  MULTIPOLYGON: 3,
  POLYGON: 2,
  TRIANGLE: 2,
  LINESTRING: 1,
  LINEARRING: 1,
};

export function readWkt(text: string): Point[] | null {
  const opening = OPENING.exec(text);
  if (!opening) return null;
  const start = opening[0].length;
  const refuse = (offset: number, fault: string): Error => unreadable(lineAt(text, offset), fault);
  const type = opening[1].toUpperCase();
  const depth = RING_DEPTH[type];
  const opened = opening[0].split("(").length - 1;
  // A table's title may be "Polygon (2024)".
  if (opened === 1 && depth !== 1 && /^[^\s,]*\)/.test(text.slice(start, start + 80))) return null;
  if (!depth || opened !== depth) {
    throw refuse(start, `this ${type} is not one ring. Write POLYGON ((x y, x y, ...))`);
  }

  const end = text.indexOf(")", start);
  const tail = text.slice(end).replace(/\s+/g, "").replace(/"?;?$/, "");
  if (end >= 0 && /^\)+,/.test(tail)) {
    throw refuse(
      end,
      `${tail.startsWith("),") ? "the polygon has a hole" : "there are several polygons"}. Give one outer ring`,
    );
  }
  if (end < 0 || tail !== ")".repeat(depth)) {
    throw refuse(
      end < 0 ? text.length : end,
      `the ${type} should end here, with ${")".repeat(depth)}`,
    );
  }

  const positions = text.slice(start, end).split(",");
  checkListed(positions.length);
  const dimensions = positions[0].trim().split(/\s+/, 5).length;
  let offset = start;
  return positions.map((position) => {
    const at = offset + position.length - position.trimStart().length;
    const numbers = position.trim().split(/\s+/, 5);
    offset += position.length + 1;
    if (numbers.length < 2 || numbers.length > 4 || numbers.length !== dimensions) {
      throw refuse(
        at,
        `${quote(position.trim())} is not a position like the others. WKT has "x y", with decimal points`,
      );
    }
    const [x, y] = numbers.map((number) => readNumber(number, () => lineAt(text, at)));
    return { x, y };
  });
}
