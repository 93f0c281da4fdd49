import { stringify } from "csv-stringify/sync";
import { CoordinateSystem } from "../../core/coordinates/coordinateSystem.js";
import { AtlasError, badInput } from "../../core/errors.js";
import { LIMITS } from "../../core/limits.js";
import { Rational } from "../../core/numbers/rational.js";
import { bestTriangulation } from "../../core/polygons/best.js";
import { Polygon } from "../../core/polygons/polygon.js";
import { decodeChunks, decodeFile } from "../../formats/encoding.js";
import { type PointRows, readPointTable } from "../../formats/pointTable/index.js";
import { readNumber, unreadable } from "../../formats/polygonText/errors.js";
import { readPolygonText } from "../../formats/polygonText/index.js";
import { asText } from "../../formats/spreadsheet.js";
import { readTriangulation } from "../../formats/triangulationText.js";
import { SYSTEM_NAMES, type SystemName } from "../arguments.js";
import { bytesOf, chunksOf } from "../input.js";
import { notify, print, Progress } from "../output.js";

interface Settings {
  readonly polygon: string;
  readonly system: SystemName;
  readonly triangulation?: string;
  readonly exact: boolean;
  readonly values?: string;
}

/** Each row's new cells, joined; null for a point outside. */
type Weigher = (table: PointRows) => (string | null)[];

const POSITIONS_SHOWN = 20;

/** Says which file a fault is in. */
function inFile(path: string, error: unknown): unknown {
  return error instanceof AtlasError
    ? badInput(`${path === "-" ? "Standard input" : path}: ${error.message}`)
    : error;
}

async function readPolygon(path: string): Promise<Polygon> {
  try {
    const ring = readPolygonText(decodeFile(await bytesOf(path, LIMITS.polygonText)));
    const polygon = Polygon.cornersOf(ring);
    const kept = new Set(polygon.sourcePositions);
    const dropped = ring.map((_, at) => at + 1).filter((position) => !kept.has(position));
    if (dropped.length > 0) {
      const more =
        dropped.length > POSITIONS_SHOWN ? ` and ${dropped.length - POSITIONS_SHOWN} more` : "";
      notify(
        `The polygon has ${polygon.n} corners. Dropped, as repeats or along an edge: point ${dropped.slice(0, POSITIONS_SHOWN).join(", ")}${more}.`,
      );
    }
    return polygon;
  } catch (error) {
    throw inFile(path, error);
  }
}

function systemOf(polygon: Polygon, { system, triangulation, exact }: Settings): CoordinateSystem {
  const method = SYSTEM_NAMES[system];
  if (exact && (method === "meanValue" || method === "gibbs")) {
    throw badInput(
      `${system} coordinates are irrational. Leave out --exact, or choose another system.`,
    );
  }
  if (method === "chordal" || method === "cartographic") {
    const text = triangulation ?? "delaunay";
    const goal = (["delaunay", "shortest"] as const).find(
      (name) => name === text.trim().toLowerCase(),
    );
    return CoordinateSystem[method](
      polygon,
      goal ? bestTriangulation(polygon, goal) : readTriangulation(polygon.n, text),
    );
  }
  if (triangulation !== undefined) throw badInput(`The system ${system} takes no --triangulation.`);
  return CoordinateSystem[method](polygon);
}

/** Semicolons leave the comma free to be a decimal mark. */
function valuesOf(text: string, { n }: Polygon): Rational[] {
  const list = text
    .trim()
    .replace(/^\[(.*)\]$|^\((.*)\)$/s, "$1$2")
    .trim();
  const parts = list.includes(";")
    ? list.split(";").map((part) => part.replace(",", "."))
    : list.split(/\s*,\s*|\s+/);
  if (parts.length !== n) {
    throw badInput(`--values takes a number for each of the ${n} corners, not ${parts.length}.`);
  }
  try {
    return parts.map((part) => Rational.from(part));
  } catch (error) {
    throw inFile("--values", error);
  }
}

function exactly(system: CoordinateSystem, values?: readonly Rational[]): Weigher {
  return ({ rows, numbers }) =>
    rows.map(({ line }, at) => {
      const found = system.at([
        readNumber(numbers[2 * at], line),
        readNumber(numbers[2 * at + 1], line),
      ]);
      return (values ? found.interpolate(values)?.toString() : found.exact?.join()) ?? null;
    });
}

function inDoubles(system: CoordinateSystem, values?: readonly Rational[]): Weigher {
  const doubles = values?.map((value) => value.toNumber());
  const width = values ? 1 : system.polygon.n;
  return ({ rows, numbers }) => {
    const xy = new Float64Array(numbers.length);
    numbers.forEach((text, at) => {
      const { line } = rows[at >> 1];
      xy[at] = Number(text) || readNumber(text, line).toNumber();
      if (Math.abs(xy[at]) >= Number.MAX_VALUE) {
        throw unreadable(line, `${text.slice(0, 30)} is too large for a double. Use --exact`);
      }
    });
    const results = doubles ? system.batch(xy).interpolate(doubles) : system.batch(xy).weights();
    return rows.map((_, at) =>
      Number.isNaN(results[width * at])
        ? null
        : width === 1
          ? `${results[at]}`
          : results.subarray(width * at, width * (at + 1)).join(),
    );
  };
}

/** The library quotes the few rows that need it. */
function csvOf(cells: readonly string[]): string {
  const texts = cells.map(asText);
  return texts.some((cell) => /[",\n\r]/.test(cell))
    ? stringify([texts], { eof: false })
    : texts.join();
}

function* inParts(table: PointRows, size: number): Generator<PointRows> {
  for (let from = 0; from < table.rows.length; from += size) {
    yield {
      ...table,
      rows: table.rows.slice(from, from + size),
      numbers: table.numbers.slice(2 * from, 2 * (from + size)),
    };
  }
}

export async function run(path: string, settings: Settings): Promise<void> {
  if (path === "-" && settings.polygon === "-") {
    throw badInput("Only one of the polygon and the points can come from standard input.");
  }
  const polygon = await readPolygon(settings.polygon);
  const system = systemOf(polygon, settings);
  const values = settings.values === undefined ? undefined : valuesOf(settings.values, polygon);
  const weigh = (settings.exact ? exactly : inDoubles)(system, values);
  const added = values ? ["value"] : polygon.vertices.map((_, at) => `w${at + 1}`);
  const blank = ",".repeat(added.length - 1);
  const progress = new Progress("points");
  let outside = 0;
  if (path === "-" && process.stdin.isTTY) {
    notify("Reading points from standard input; end them with Ctrl-D.");
  }

  async function* output(): AsyncGenerator<string> {
    const onSkipped = (line: number): void =>
      notify(`From line ${line} on there is no point, and that text is left out.`);
    let isFirst = true;
    for await (const table of readPointTable(decodeChunks(chunksOf(path)), onSkipped)) {
      if (isFirst) yield `${csvOf([...table.headings, ...added])}\n`;
      isFirst = false;
      for (const part of inParts(table, settings.exact ? 100 : Math.ceil(2 ** 16 / added.length))) {
        const results = weigh(part);
        outside += results.filter((result) => result === null).length;
        yield part.rows
          .map(({ cells }, at) => `${csvOf(cells)},${results[at] ?? blank}\n`)
          .join("");
        progress.add(part.rows.length);
      }
    }
  }
  try {
    await print(output());
  } catch (error) {
    throw inFile(path, error);
  } finally {
    progress.end();
  }
  if (outside > 0) {
    notify(
      `Points outside the polygon: ${outside.toLocaleString("en")} of ${progress.count.toLocaleString("en")}.`,
    );
  }
}
