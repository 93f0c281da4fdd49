import type { FaceFinder } from "./faceFinder.js";

export const NO_FACE = -1;
const UNEXPLORED = 0;
/** The frame is cut into this many tiles a side. */
const SIDE = 128;

/** The spans, each way round, of the chords and edges that bound some face. */
export function spansInUse({ frame: { n }, shapes }: FaceFinder): Set<number> {
  const spans = new Set<number>();
  shapes.longest.forEach((a, shape) => {
    for (const span of [a, shapes.next[shape], n - a - shapes.next[shape]]) {
      spans.add(span).add(n - span);
    }
  });
  return spans;
}

/**
 * Remembers each face's affine function. Every tile has a decision tree over the few lines that
 * cross it, grown only where points arrive.
 */
export class FaceCache {
  /** The faces' functions, as FaceFinder writes them. */
  functions = new Float64Array(0);
  readonly #finder: FaceFinder;
  readonly #lines: Float64Array;
  /** For each reach, the longest span in use within it. */
  readonly #spanWithin: number[] = [0];
  readonly #faces = new Map<string, number>();
  /**
   * First each tile's root, then triples: a line, the right branch, the left branch. A root or a
   * branch is UNEXPLORED, the index of a triple, or -2 minus what `find` returns.
   */
  #tree = new Int32Array(4 * SIDE * SIDE);
  #treeLength = SIDE * SIDE;

  constructor(finder: FaceFinder) {
    const { frame } = finder;
    const spans = spansInUse(finder);
    this.#finder = finder;
    this.#lines = new Float64Array((3 * spans.size * frame.n) / 2);
    let at = 0;
    for (let span = 1; span < frame.n; span++) {
      this.#spanWithin.push(spans.has(span) ? span : this.#spanWithin[span - 1]);
      for (let from = 0; spans.has(span) && from + span < frame.n; from++, at += 3) {
        frame.addLine(from, from + span, 1, this.#lines, at);
      }
    }
  }

  /** Where in `functions` the point's face is, or NO_FACE if doubles cannot be trusted there. */
  find(x: number, y: number): number {
    const column = Math.floor((x + 1) * (SIDE / 2));
    const row = Math.floor((y + 1) * (SIDE / 2));
    if (!(column >= 0 && column < SIDE && row >= 0 && row < SIDE)) return NO_FACE;
    const tile = (row * SIDE + column) | 0;
    const lines = this.#lines;
    const { error } = this.#finder.frame;
    let slot = tile;
    let line = -3;
    for (;;) {
      let node = this.#tree[slot];
      if (node === UNEXPLORED) node = this.#explore(slot, tile, line, x, y);
      if (node < 0) return -2 - node;
      line = this.#tree[node];
      const cross = lines[line] * x + lines[line + 1] * y + lines[line + 2];
      if (Math.abs(cross) <= error) return NO_FACE;
      slot = node + 1 + Number(cross > 0);
    }
  }

  #explore(slot: number, tile: number, lastLine: number, x: number, y: number): number {
    const line = this.#nextLineAcross(tile, lastLine);
    if (line < 0) {
      if (!this.#finder.locate(x, y)) return -2 - NO_FACE;
      return (this.#tree[slot] = -2 - this.#locatedFace());
    }
    if (this.#treeLength + 3 > this.#tree.length) {
      this.#tree = grown(this.#tree, new Int32Array(2 * this.#tree.length));
    }
    const node = (this.#tree[slot] = this.#treeLength);
    this.#tree[node] = line;
    this.#treeLength += 3;
    return node;
  }

  #nextLineAcross(tile: number, lastLine: number): number {
    const lines = this.#lines;
    const x = (2 * (tile % SIDE) + 1) / SIDE - 1;
    const y = (2 * Math.floor(tile / SIDE) + 1) / SIDE - 1;
    const slack = 4 * this.#finder.frame.error;
    for (let line = lastLine + 3; line < lines.length; line += 3) {
      const atCentre = lines[line] * x + lines[line + 1] * y + lines[line + 2];
      const variation = (Math.abs(lines[line]) + Math.abs(lines[line + 1])) / SIDE;
      if (Math.abs(atCentre) <= variation + slack) return line;
    }
    return -1;
  }

  #locatedFace(): number {
    const { reach, frame } = this.#finder;
    let name = "";
    for (let i = 0; i < frame.n; i++) name += String.fromCharCode(this.#spanWithin[reach[i]]);
    let face = this.#faces.get(name);
    if (face === undefined) {
      const at = 3 * frame.n * this.#faces.size;
      if (at === this.functions.length) {
        this.functions = grown(this.functions, new Float64Array(2 * at + 3 * frame.n));
      }
      face = this.#finder.writeFunction(this.functions, at) ? at : NO_FACE;
      this.#faces.set(name, face);
    }
    return face;
  }
}

function grown<Entries extends Int32Array | Float64Array>(old: Entries, larger: Entries): Entries {
  larger.set(old);
  return larger;
}
