import { enforce, LIMITS } from "../../core/limits.js";
import { inAscii } from "../../core/numbers/spelling.js";
import type { Point } from "../../core/polygons/point.js";
import { unreadable } from "./errors.js";
import { readJson } from "./json.js";
import { readTypedPairs } from "./pairs.js";
import { readTable } from "./table.js";
import { readWkt } from "./wkt.js";

/** The vertices in WKT, GeoJSON, JSON, typed pairs or a table. */
export function readPolygonText(raw: string): Point[] {
  enforce(LIMITS.polygonText, raw.length);
  if (raw.includes("\0")) {
    throw unreadable(
      1,
      "the text holds NUL characters, as UTF-16 does when read as UTF-8. Decode the file first",
    );
  }
  const text = inAscii(raw)
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    // eslint-disable-next-line no-control-regex -- DOS ends a file with control-Z
    .replace(/[\ufeff\u200b\u200e\u200f\u2060\u001a]/g, "")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")

    .replace(/[“”„]/g, '"');
  if (text.trim() === "") throw unreadable(1, "the text is empty. Give at least 3 vertices");
  // Each reader returns null for text that is not of its kind.
  return readWkt(text) ?? readJson(text) ?? readTypedPairs(text) ?? readTable(text);
}
