import { checkText } from "../../core/arguments.js";
import { enforce, LIMITS } from "../../core/limits.js";
import type { Point } from "../../core/polygons/point.js";
import { plainText } from "../plainText.js";
import { unreadable } from "./errors.js";
import { isListing, readListing } from "./listing/listing.js";
import { refuseForeignFormats } from "./notations/foreign.js";
import { isMarkup, readMarkup } from "./notations/markup.js";
import { isSvgPath, readSvgPath } from "./notations/svgPath.js";
import { readTikz } from "./notations/tikz.js";
import { readWkt } from "./notations/wkt.js";
import { parseTree } from "./syntax/tree.js";
import { readTable } from "./table/table.js";

/** The points that a text lists, in order. Whatever could bear on one is understood or refused. */
export function readPolygonText(raw: string): Point[] {
  enforce(LIMITS.polygonText, checkText(raw, "a polygon").length);
  const text = plainText(raw);
  refuseForeignFormats(text);
  if (text.trim() === "") throw unreadable(1, "the text is empty. Give at least 3 vertices");
  if (isMarkup(text)) return readMarkup(text);
  if (isSvgPath(text)) return readSvgPath(text);
  const tree = parseTree(text);
  return readTikz(tree) ?? readWkt(tree) ?? (isListing(tree) ? readListing(tree) : readTable(text));
}
