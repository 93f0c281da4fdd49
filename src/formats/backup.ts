/* Saved polygons as JSON lines: a header, a line for each, and their count. docs/backup.md has the format. */

import { isRecord } from "../core/arguments.js";
import { AtlasError, badInput, quote } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { Rational } from "../core/numbers/rational.js";
import { Polygon } from "../core/polygons/polygon.js";

const FORMAT = "chordal-atlas saved polygons";
const VERSION = 1;
/** In lowest terms, a fraction can pass the limit on users' numbers, but not by more than its exponent. */
const FRACTION = new RegExp(
  `^-?\\d{1,${2 * LIMITS.numberLength.most}}(?:/\\d{1,${2 * LIMITS.numberLength.most}})?$`,
);

/** As it is stored: exact fractions, as text. */
export interface StoredPolygon {
  readonly id: string;
  readonly name: string;
  readonly xs: readonly string[];
  readonly ys: readonly string[];
  readonly sourcePositions: readonly number[];
}

/** With every vertex: what was saved is never thinned again. */
export function storedPolygon({
  xs,
  ys,
  sourcePositions,
}: Omit<StoredPolygon, "id" | "name">): Polygon {
  const read = (text: string): Rational => {
    const [numerator, denominator = "1"] = text.split("/");
    return Rational.of(BigInt(numerator), BigInt(denominator));
  };
  return new Polygon(
    xs.map((x, at) => ({ x: read(x), y: read(ys[at]) })),
    sourcePositions,
  );
}

export const BACKUP_HEADER = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;

export function backupLine({ id, name, xs, ys, sourcePositions }: StoredPolygon): string {
  const vertices = xs.map((x, at) => [x, ys[at]]);
  return `${JSON.stringify({ id: `P${id}`, name, vertices, sourcePositions })}\n`;
}

export const backupTrailer = (count: number): string => `${JSON.stringify({ count })}\n`;

export function isBackup(start: string): boolean {
  return start.includes(`"format":"${FORMAT}"`);
}

function objectOf(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function checkHeader({ format, version }: Record<string, unknown> = {}): void {
  if (format !== FORMAT) throw badInput("This is not a file that `chordal-atlas backup` wrote.");
  if (version !== VERSION) {
    throw badInput(
      `The backup's version is not ${VERSION}, which this program reads. Upgrade chordal-atlas.`,
    );
  }
}

function entryOf({
  id,
  name,
  vertices,
  sourcePositions,
  ...more
}: Record<string, unknown>): StoredPolygon {
  const isListOf = <T>(list: unknown, fits: (entry: unknown) => boolean): list is T[] =>
    Array.isArray(list) && list.every(fits);
  const isFraction = (text: unknown): boolean => typeof text === "string" && FRACTION.test(text);
  const isPosition = (at: unknown): boolean =>
    Number.isInteger(at) && Number(at) > 0 && Number(at) < 2 ** 31;
  const [stranger] = Object.keys(more);
  if (stranger !== undefined) throw badInput(`A polygon has no ${quote(stranger)}.`);
  if (typeof id !== "string" || !/^P[1-9]\d{0,17}$/.test(id)) {
    throw badInput('The id is not like "P1".');
  }
  if (typeof name !== "string") throw badInput("The name is missing.");
  if (!isListOf<string[]>(vertices, (pair) => isListOf(pair, isFraction) && pair.length === 2)) {
    throw badInput('The vertices are not pairs of fractions, like [["0", "1/2"], ...].');
  }
  if (
    !isListOf<number>(sourcePositions, isPosition) ||
    sourcePositions.length !== vertices.length
  ) {
    throw badInput("The sourcePositions are not one whole number for each vertex.");
  }
  return {
    id: id.slice(1),
    name,
    xs: vertices.map(([x]) => x),
    ys: vertices.map(([, y]) => y),
    sourcePositions,
  };
}

/** Hands each polygon to `take`, whose refusals get the line too. It ends well only if the file is whole. */
export async function readBackup(
  lines: AsyncIterable<string>,
  take: (entry: StoredPolygon) => void,
): Promise<void> {
  let [number, count] = [0, 0];
  let state: "header" | "polygons" | "ended" = "header";
  for await (const line of lines) {
    number++;
    if (line.trim() === "") continue;
    try {
      const object = objectOf(line);
      if (state === "header") {
        checkHeader(object);
        state = "polygons";
      } else if (state === "ended") {
        throw badInput("There is more after the count, which ends a backup.");
      } else if (!object) {
        throw badInput("This is not a JSON object. The file may be damaged or cut short.");
      } else if ("count" in object) {
        if (object.count !== count) {
          throw badInput(`The count is not ${count}, the number of polygons above it.`);
        }
        state = "ended";
      } else {
        take(entryOf(object));
        count++;
      }
    } catch (error) {
      if (!(error instanceof AtlasError)) throw error;
      throw new AtlasError(error.code, `Line ${number}: ${error.message}`, { line: number });
    }
  }
  if (state === "header") checkHeader();
  if (state !== "ended") {
    throw badInput("The backup is cut short: its last line, the count, is missing.");
  }
}
