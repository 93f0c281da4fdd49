import { quote } from "../../core/errors.js";
import { enforce, LIMITS } from "../../core/limits.js";
import type { Point } from "../../core/polygons/point.js";
import { checkListed, lineAt, readNumber, unreadable } from "./errors.js";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|[[{]/g;

/** JSON pairs, JSON points, or GeoJSON. */
export function readJson(text: string): Point[] | null {
  if (!/^\s*[[{]/.test(text)) return null;
  let containers = 0;
  // Numbers become strings, since a double would lose digits of their spelling.
  const lossless = text.replace(TOKEN, (token) => {
    if (token === "[" || token === "{") enforce(LIMITS.bodyObjects, ++containers);
    return /^[-\d]/.test(token) ? `"${token}"` : token;
  });
  let value: unknown;
  try {
    value = JSON.parse(lossless);
  } catch (error) {
    // Brackets with fractions or a last comma are typed pairs.
    if (!/^\s*(?:\[\s*)?\{\s*"/.test(text)) return null;
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = lineAt(
      lossless,
      position === undefined ? lossless.trimEnd().length : Number(position),
    );
    throw unreadable(line, "this is not valid JSON. Look for a missing bracket, quote or comma");
  }
  return new JsonOutline(text).read(value);
}

function member(value: unknown, name: string): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  return Object.entries(value).find(([key]) => key.toLowerCase() === name)?.[1];
}

class JsonOutline {
  constructor(private readonly text: string) {}

  read(value: unknown): Point[] {
    if (!Array.isArray(value)) return this.#geoJson(value, 0);
    const holdsRings = Array.isArray(value[0]) && Array.isArray(value[0][0]);
    return holdsRings ? this.#rings(value) : this.#ring(value);
  }

  #geoJson(value: unknown, depth: number): Point[] {
    const type = member(value, "type");
    const coordinates = member(value, "coordinates");
    // A collection holds a feature, which holds a collection, which holds a geometry.
    switch (depth <= 3 && typeof type === "string" ? type.toLowerCase() : "") {
      case "featurecollection":
        return this.#geoJson(this.#only(member(value, "features"), "features"), depth + 1);
      case "geometrycollection":
        return this.#geoJson(this.#only(member(value, "geometries"), "geometries"), depth + 1);
      case "feature":
        return this.#geoJson(member(value, "geometry"), depth + 1);
      case "multipolygon":
        return this.#rings(this.#only(coordinates, "polygons"));
      case "polygon":
        return this.#rings(coordinates);
      case "linestring":
        return this.#ring(coordinates);
      default: {
        const found = typeof type === "string" ? `the type ${quote(type)}` : "no geometry";
        throw this.#refuse(
          `expected a GeoJSON Polygon or an array of pairs, but found ${found}`,
          '"type"',
        );
      }
    }
  }

  #only(list: unknown, what: string): unknown {
    if (Array.isArray(list) && list.length === 1) return list[0];
    throw this.#refuse(
      `there are ${Array.isArray(list) ? list.length : "no"} ${what}. Give exactly one`,
    );
  }

  #rings(rings: unknown): Point[] {
    if (Array.isArray(rings) && rings.length > 1) {
      throw this.#refuse(
        "the polygon has a hole, or its ring lacks a pair of brackets. Give one outer ring",
      );
    }
    return this.#ring(this.#only(rings, "rings"));
  }

  #ring(ring: unknown): Point[] {
    if (!Array.isArray(ring)) throw this.#refuse("the coordinates are not an array of positions");
    checkListed(ring.length);
    return ring.map((position: unknown, index) => {
      const parts: unknown[] = Array.isArray(position)
        ? position
        : [member(position, "x"), member(position, "y")];
      const [x, y] = parts;
      if (typeof x !== "string" || typeof y !== "string" || parts.length > 4) {
        throw this.#refuse(`position ${index + 1} is not a pair of numbers, such as [0, 1.5]`);
      }
      const read = (spelling: string): Point["x"] =>
        readNumber(spelling, () => this.#lineOf(spelling));
      return { x: read(x), y: read(y) };
    });
  }

  #lineOf(landmark: string): number {
    return lineAt(this.text, this.text.indexOf(landmark));
  }

  #refuse(fault: string, landmark = "["): Error {
    return unreadable(this.#lineOf(landmark), fault);
  }
}
