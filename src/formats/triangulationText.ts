import { checkText } from "../core/arguments.js";
import { AtlasError, badInput, quote } from "../core/errors.js";
import { checkVertexCount, enforce, LIMITS } from "../core/limits.js";
import { invalidTriangulation } from "../core/triangulations/chords.js";
import { Triangulation } from "../core/triangulations/triangulation.js";
import { triangulationId } from "./ids.js";
import { plainText } from "./plainText.js";
import { withoutTopcomFrame } from "./topcom.js";
import { triangulationById } from "./triangulationById.js";
import { readVertexLists } from "./vertexLists.js";

interface Reading {
  readonly as: string;
  readonly read: () => Triangulation;
}

/** Sage prints chords so, numbered from 0; everyone else numbers them from 1. */
const PYTHON_PAIRS = /^\[(?:\(\d+, \d+\)(?:,\s+(?=\()|(?=\]$)))+\]$/;

/** A triangulation of the n-gon in any of the ways that people and programs write one. */
export function readTriangulation(n: number, raw: string): Triangulation {
  checkVertexCount(n);
  enforce(LIMITS.labelLength, checkText(raw, "a triangulation").length);
  const text = plainText(raw)
    // As a spreadsheet quotes a cell, and as an array of doubles prints; but 1.000 may be a thousand.
    .replace(/"(\d+)"|(?<![\w.])(\d+)\.(?:0{1,2}|0{4,})(?![\w.])/g, "$1$2")
    .trim()
    .replace(/^(["'$`])([^]*)\1$/, "$2")
    .trim();
  if (/^[NTOCKP]\d/i.test(text)) return triangulationById(text, n);
  if (/^\([()\s]*$/.test(text)) return Triangulation.fromDyckWord(n, text);
  if (/^U[UD\s]*$/i.test(text)) {
    return Triangulation.fromDyckWord(n, text.replace(/u/gi, "(").replace(/d/gi, ")"));
  }

  const lists = readVertexLists(withoutTopcomFrame(text));
  const isFlat = lists.length === 1 || lists.every((list) => list.length === 1);
  const readings = isFlat
    ? flatReadings(n, lists.flat())
    : listReadings(
        n,
        lists.map((list) => list.map(Number)),
        PYTHON_PAIRS.test(text),
      );
  if (readings.length === 0) {
    throw invalidTriangulation(
      `${quote(raw)} does not fit the ${n}-gon, which has ${n - 3} chords, ${n - 2} triangles, ${n} degrees and a Dyck word of ${2 * (n - 2)} letters.${n > 9 ? " Past n = 9, write a chord with a dash: 2-10." : ""}`,
    );
  }
  return agreed(raw, readings);
}

function listReadings(n: number, lists: readonly number[][], mayCountFrom0 = false): Reading[] {
  const plusOne = lists.map((list) => list.map((vertex) => vertex + 1));
  const has = (vertex: number): boolean => lists.some((list) => list.includes(vertex));
  if (lists.length > 0 && lists.every((list) => list.length === 3)) {
    // Every vertex is in some triangle, so the numbering shows.
    if (has(0) && has(n)) {
      throw invalidTriangulation(
        `The ${n}-gon's vertices are numbered 0 to ${n - 1} or 1 to ${n}, but these triangles have both 0 and ${n}.`,
      );
    }
    return [
      { as: "triangles", read: () => Triangulation.fromTriangles(n, has(0) ? plusOne : lists) },
    ];
  }
  const from1 = { as: "chords numbered from 1", read: () => Triangulation.fromChords(n, lists) };
  const from0 = { as: "chords numbered from 0", read: () => Triangulation.fromChords(n, plusOne) };
  if (!mayCountFrom0) return [from1];
  return has(0) ? [from0] : [from1, from0];
}

/** Numbers in a row: their count, or else their digits' count, tells what they are. */
function flatReadings(n: number, words: readonly string[]): Reading[] {
  const digits = words.join("");
  const readings: Reading[] = [];
  if (
    n <= 9 &&
    words.length > 0 &&
    [2, 3].some(
      (size) => words.length === n + size - 5 && words.every((word) => word.length === size),
    )
  ) {
    readings.push(
      ...listReadings(
        n,
        words.map((word) => Array.from(word, Number)),
      ),
    );
  }
  if (/^[01]+$/.test(digits) && digits.length === 2 * (n - 2)) {
    readings.push({ as: "a Dyck word", read: () => Triangulation.fromDyckWord(n, digits) });
  }
  const numbers =
    words.length === 1 && digits.length === n ? Array.from(digits, Number) : words.map(Number);
  if (numbers.length === n) {
    // Ears have no chord, but one triangle.
    const degrees = numbers.includes(0) ? numbers : numbers.map((count) => count - 1);
    const as = numbers.includes(0) ? "chord degrees" : "a quiddity sequence";
    readings.push({ as, read: () => Triangulation.fromDegrees(degrees) });
  }
  for (const size of [2, 3]) {
    if (numbers.length !== size * (n + size - 5)) continue;
    const lists = Array.from({ length: n + size - 5 }, (_, at) =>
      numbers.slice(size * at, size * (at + 1)),
    );
    readings.push(...listReadings(n, lists));
  }
  return readings;
}

/** What every reading that works gives. If none works, the first one's fault. */
function agreed(text: string, readings: readonly Reading[]): Triangulation {
  const faults: AtlasError[] = [];
  const found = readings.flatMap(({ as, read }) => {
    try {
      return [{ as, triangulation: read() }];
    } catch (error) {
      if (!(error instanceof AtlasError)) throw error;
      faults.push(new AtlasError(error.code, `Read as ${as}: ${error.message}`, error.details));
      return [];
    }
  });
  if (found.length === 0) throw faults[0];
  const rival = found.find(
    ({ triangulation }) => triangulation.compare(found[0].triangulation) !== 0,
  );
  if (!rival) return found[0].triangulation;
  const [first, second] = [found[0], rival].map(
    ({ as, triangulation }) =>
      `as ${as}, ${triangulationId(triangulation)} (${triangulation.chords
        .map((chord) => chord.join("-"))
        .slice(0, 6)
        .join(" ")}${triangulation.n > 9 ? " ..." : ""})`,
  );
  throw badInput(
    `${quote(text)} has two readings: ${first}; ${second}. Give the id of the one you mean.`,
  );
}
