import { quote } from "../../../core/errors.js";
import type { Point } from "../../../core/polygons/point.js";
import { checkListed, readPoint, unreadable } from "../errors.js";
import { entriesOf, memberOf } from "../syntax/members.js";
import { misfit } from "../syntax/misfit.js";
import { isMark, type Node, show } from "../syntax/tree.js";

const TYPE =
  /^(?:(?:Feature|Geometry)Collection|Feature|(?:Multi)?(?:Polygon|LineString)|MultiPoint|Topology)$/i;

/** Also as Python or JavaScript print it. */
export function isGeoJson(node: Node): boolean {
  if (node.kind !== "group" || node.text !== "{") return false;
  const { children } = node;
  return children.some(
    ({ text }, at) =>
      text.length === 4 &&
      /^type$/i.test(text) &&
      isMark(children[at + 1], ":") &&
      TYPE.test(children[at + 2]?.text ?? ""),
  );
}

function notJson(line: number): Error {
  return unreadable(line, "this is not valid JSON. Look for a missing bracket, quote or comma");
}

function only(nodes: readonly Node[], line: number): Node {
  if (nodes.length === 1) return nodes[0];
  const at = nodes.findIndex(({ kind }) => kind === "word" || kind === "symbol");
  throw at < 0 ? notJson(nodes.at(1)?.line ?? line) : misfit(nodes[at], nodes[at + 1]);
}

function member(object: Node, name: string): Node {
  const members = (object.kind === "group" ? entriesOf(object) : []).map((entry) => {
    const found = memberOf(entry);
    if (!found) throw notJson(entry.at(0)?.line ?? object.line);
    return found;
  });
  const [first, second] = members.filter(({ key }) => key.toLowerCase() === name);
  if (second) throw unreadable(second.line, `"${name}" is given twice. Keep one`);
  if (first) return only(first.value, first.line);
  throw unreadable(
    object.line,
    `expected a GeoJSON object with "${name}", but found ${show(object)}`,
  );
}

function elementsOf(list: Node): Node[] {
  if (list.kind !== "group" || list.text === "{") throw misfit(list);
  return entriesOf(list).map((entry) => only(entry, list.line));
}

function single(list: Node, what: string): Node {
  const elements = elementsOf(list);
  if (elements.length === 1) return elements[0];
  if (what === "rings" && elements.length > 1) {
    throw unreadable(
      elements[1].line,
      "the polygon has a hole, or its ring lacks a pair of brackets. Give one outer ring",
    );
  }
  throw unreadable(list.line, `there are ${elements.length || "no"} ${what}. Give exactly one`);
}

export function readGeoJson(object: Node): Point[] {
  const type = member(object, "type");
  const coordinates = (): Node => member(object, "coordinates");
  switch (type.text.toLowerCase()) {
    case "featurecollection":
      return readGeoJson(single(member(object, "features"), "features"));
    case "geometrycollection":
      return readGeoJson(single(member(object, "geometries"), "geometries"));
    case "feature":
      return readGeoJson(member(object, "geometry"));
    case "multipolygon":
      return readRing(single(single(coordinates(), "polygons"), "rings"));
    case "polygon":
      return readRing(single(coordinates(), "rings"));
    case "multilinestring":
      return readRing(single(coordinates(), "lines"));
    case "linestring":
    case "multipoint":
      return readRing(coordinates());
    case "topology":
      throw unreadable(
        type.line,
        "this is TopoJSON, which is not read. Convert it with topo2geo or ogr2ogr to GeoJSON",
      );
    default:
      throw unreadable(
        type.line,
        `expected a GeoJSON Polygon, but found the type ${quote(type.text)}`,
      );
  }
}

/** A position's height and measure are passed over. */
function readRing(ring: Node): Point[] {
  const positions = elementsOf(ring);
  checkListed(positions.length);
  return positions.map((position) => {
    const numbers = elementsOf(position);
    const other = numbers.find(({ kind }, at) => kind !== "number" && (at < 2 || kind === "group"));
    if (other) throw misfit(other);
    if (numbers.length < 2 || numbers.length > 4) throw misfit(position);
    return readPoint(numbers[0].text, numbers[1].text, position.line);
  });
}
