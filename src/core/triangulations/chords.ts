import { checkList, checkNumbers } from "../arguments.js";
import { AtlasError } from "../errors.js";

/** Two vertices that are not neighbours, numbered from 1, the lower first. */
export type Chord = readonly [low: number, high: number];
/** Three vertices, ascending. */
export type Triangle = readonly [number, number, number];
type VertexLists = readonly (readonly number[])[];

export function invalidTriangulation(message: string, chords: VertexLists = []): AtlasError {
  return new AtlasError("INVALID_TRIANGULATION", message, { chords });
}

export function chordBetween(a: number, b: number): Chord {
  return a < b ? [a, b] : [b, a];
}

export function compareChords(a: Chord, b: Chord): number {
  return a[0] - b[0] || a[1] - b[1];
}

export function isEdge(n: number, [low, high]: Chord): boolean {
  return high - low === 1 || high - low === n - 1;
}

export function isVertex(n: number, vertex: number): boolean {
  return Number.isInteger(vertex) && vertex >= 1 && vertex <= n;
}

/** Every chord of the n-gon, in chord order. */
export function allChords(n: number): Chord[] {
  const chords: Chord[] = [];
  for (let low = 1; low <= n; low++) {
    for (let high = low + 2; high <= (low === 1 ? n - 1 : n); high++) chords.push([low, high]);
  }
  return chords;
}

function show(vertices: readonly number[]): string {
  return `[${vertices.slice(0, 6).join(", ")}${vertices.length > 6 ? ", ..." : ""}]`;
}

export function checkChord(n: number, pair: readonly number[]): Chord {
  const refuse = (reason: string): AtlasError =>
    invalidTriangulation(`${show(pair)} is not a chord of the ${n}-gon: ${reason}.`, [
      pair.slice(0, 6),
    ]);
  if (pair.length !== 2) throw refuse("a chord is a pair of vertices");
  if (!pair.every((end) => isVertex(n, end))) throw refuse(`vertices are numbered 1 to ${n}`);
  const chord = chordBetween(pair[0], pair[1]);
  if (chord[0] === chord[1]) throw refuse("its ends are the same vertex");
  if (isEdge(n, chord)) throw refuse("it is an edge; leave the edges out");
  return chord;
}

/** Refuses anything but n - 3 distinct chords that do not cross. */
export function degreesOfChords(n: number, pairs: VertexLists): number[] {
  const outermostFirst = checkList(pairs, "an array of chords, such as [[1, 3], [1, 4]]")
    .map((pair) => checkChord(n, checkNumbers(pair, "a chord, such as [1, 3]")))
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  const degrees = new Array<number>(n).fill(0);
  const enclosing: Chord[] = [];
  for (const chord of outermostFirst) {
    while ((enclosing.at(-1)?.[1] ?? Infinity) <= chord[0]) enclosing.pop();
    const outer = enclosing.at(-1);
    if (outer && compareChords(outer, chord) === 0) {
      throw invalidTriangulation(`The chord ${show(chord)} is given twice.`, [chord]);
    }
    if (outer && outer[1] < chord[1]) {
      const message = `The chords ${show(outer)} and ${show(chord)} cross. Drop one of them.`;
      throw invalidTriangulation(message, [outer, chord]);
    }
    enclosing.push(chord);
    for (const end of chord) degrees[end - 1]++;
  }
  if (pairs.length !== n - 3) {
    throw invalidTriangulation(
      `A triangulation of the ${n}-gon has ${n - 3} chords, not ${pairs.length}. Add the missing ones.`,
      outermostFirst.sort(compareChords),
    );
  }
  return degrees;
}

/** Refuses anything but n - 2 distinct triangles that do not overlap. */
export function degreesOfTriangles(n: number, given: VertexLists): number[] {
  const triangles = checkList(given, "an array of triangles").map((triangle) =>
    checkNumbers(triangle, "a triangle, such as [1, 2, 3]"),
  );
  if (triangles.length !== n - 2) {
    throw invalidTriangulation(
      `A triangulation of the ${n}-gon has ${n - 2} triangles, not ${triangles.length}.`,
    );
  }
  const seen = new Set<string>();
  const chords = new Map<string, Chord>();
  for (const triangle of triangles) {
    const [a, b, c] = triangle.toSorted((x, y) => x - y);
    if (triangle.length !== 3 || a === b || b === c || !triangle.every((v) => isVertex(n, v))) {
      throw invalidTriangulation(
        `${show(triangle)} is not a triangle of the ${n}-gon: give three different vertices from 1 to ${n}.`,
      );
    }
    const name = show([a, b, c]);
    if (seen.has(name)) throw invalidTriangulation(`The triangle ${name} is given twice.`);
    seen.add(name);
    for (const side of [chordBetween(a, b), chordBetween(b, c), chordBetween(a, c)]) {
      if (!isEdge(n, side)) chords.set(side.join(), side);
    }
  }
  return degreesOfChords(n, [...chords.values()]);
}
