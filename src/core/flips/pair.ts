import type { Triangulation } from "../triangulations/triangulation.js";

/** A sub-polygon on which the two triangulations share no chord, and no flip makes them share one. */
export interface Part {
  /** Ascending, from 0. */
  readonly vertices: number[];
  /** For each vertex, its regions within the part: in the first triangulation, then in the second. */
  readonly regions: number[];
}

/** In the log: the side, the chord removed, and the chord added. */
export const LOGGED = 5;

/** Two triangulations, sides 0 and 1, that are flipped towards each other, and can be flipped back. */
export class Pair {
  readonly log: number[] = [];
  /** Flips made and vertices visited. */
  steps = 0;
  readonly #n: number;
  /** At (side * n + a) * n + b: the third vertex of the region to the left of a to b, or -1. */
  readonly #apexes: Int16Array;
  readonly #following: Int16Array;
  readonly #regions: Int16Array;

  constructor(first: Triangulation, second: Triangulation) {
    const n = (this.#n = first.n);
    this.#apexes = new Int16Array(2 * n * n).fill(-1);
    this.#following = new Int16Array(n);
    this.#regions = new Int16Array(2 * n);
    for (const [side, { triangles }] of [first, second].entries()) {
      for (const [a, b, c] of triangles) this.#place(side, a - 1, b - 1, c - 1);
    }
  }

  apex(side: number, a: number, b: number): number {
    return this.#apexes[(side * this.#n + a) * this.#n + b];
  }

  flip(side: number, a: number, b: number): void {
    this.log.push(side, a, b, this.apex(side, a, b), this.apex(side, b, a));
    this.#exchange(side, a, b);
    this.steps += 2;
  }

  undo(mark: number): void {
    const { log } = this;
    while (log.length > mark) {
      const at = log.length - LOGGED;
      this.#exchange(log[at], log[at + 3], log[at + 4]);
      for (let left = LOGGED; left > 0; left--) log.pop();
    }
  }

  /** Hands all chords of a part's vertex to the neighbour before or after it, which makes it an ear. */
  clip(side: number, { vertices }: Part, at: number, toBefore: boolean): void {
    const vertex = vertices[at];
    const before = vertices[(at + vertices.length - 1) % vertices.length];
    const after = vertices[(at + 1) % vertices.length];
    while (this.apex(side, before, vertex) !== after) {
      this.flip(
        side,
        vertex,
        toBefore ? this.apex(side, before, vertex) : this.apex(side, vertex, after),
      );
    }
  }

  /** Makes both sides of a part the fan at one of its vertices. */
  fan({ vertices }: Part, at: number): void {
    const hub = vertices[at];
    for (const side of [0, 1]) {
      for (let step = 1; step < vertices.length - 1; step++) {
        const [near, next] = [step, step + 1].map(
          (offset) => vertices[(at + offset) % vertices.length],
        );
        for (let far; (far = this.apex(side, hub, near)) !== next;) this.flip(side, near, far);
      }
    }
  }

  /** Flips a chord if that makes one of the other side. Some shortest path does (Sleator, Tarjan and Thurston). */
  offer(side: number, a: number, b: number): void {
    const c = this.apex(side, a, b);
    const d = this.apex(side, b, a);
    if (c >= 0 && d >= 0 && this.apex(1 - side, c, d) >= 0) this.flip(side, a, b);
  }

  /** Makes all such flips that those since `mark` have opened. */
  settle(mark: number): void {
    const { log } = this;
    const n = this.#n;
    for (let at = mark; at < log.length; at += LOGGED) {
      const side = log[at];
      const c = log[at + 3];
      const d = log[at + 4];
      for (let end = 1; end <= 2; end++) {
        this.offer(side, log[at + end], c);
        this.offer(side, log[at + end], d);
      }
      if (this.apex(side, c, d) < 0 || this.apex(1 - side, c, d) >= 0) continue;
      // The first chord of the other side that the new one crosses.
      let near = (c + 1) % n;
      let far = this.apex(1 - side, c, near);
      for (; (far - c + n) % n < (d - c + n) % n; this.steps++) {
        far = this.apex(1 - side, c, (near = far));
      }
      this.offer(1 - side, near, far);
    }
  }

  /** What is left of a settled sub-polygon when it is cut along the common chords. */
  split(vertices: readonly number[]): Part[] {
    const parts: Part[] = [];
    const counts = this.#regions;
    for (let at = 1; at < vertices.length; at++) this.#following[vertices[at - 1]] = vertices[at];
    this.steps += vertices.length;
    const bases = [vertices[0], vertices[vertices.length - 1]];
    for (let at = 0; at < bases.length; at += 2) {
      const low = bases[at];
      const high = bases[at + 1];
      const apex = this.apex(0, high, low);
      if (apex === this.apex(1, high, low)) {
        if (this.#following[low] !== apex) bases.push(low, apex);
        if (this.#following[apex] !== high) bases.push(apex, high);
        continue;
      }
      const own = [low];
      this.#visit(0, low, high, own, bases);
      this.#visit(1, low, high, own, bases);
      const regions: number[] = [];
      for (const vertex of own) {
        regions.push(counts[2 * vertex], counts[2 * vertex + 1]);
        counts[2 * vertex] = counts[2 * vertex + 1] = 0;
      }
      parts.push({ vertices: own, regions });
    }
    return parts;
  }

  #visit(side: number, low: number, high: number, own: number[], bases: number[]): void {
    const apex = this.apex(side, high, low);
    this.#regions[2 * low + side]++;
    this.#regions[2 * apex + side]++;
    this.#regions[2 * high + side]++;
    for (let from = low, to = apex; from !== high; from = to, to = high) {
      if (this.apex(1 - side, from, to) < 0) this.#visit(side, from, to, own, bases);
      else if (side === 0) {
        own.push(to);
        if (this.#following[from] !== to) bases.push(from, to);
      }
    }
  }

  #exchange(side: number, a: number, b: number): void {
    const n = this.#n;
    const c = this.apex(side, a, b);
    const d = this.apex(side, b, a);
    this.#apexes[(side * n + a) * n + b] = this.#apexes[(side * n + b) * n + a] = -1;
    this.#place(side, a, d, c);
    this.#place(side, d, b, c);
  }

  #place(side: number, a: number, b: number, c: number): void {
    const n = this.#n;
    this.#apexes[(side * n + a) * n + b] = c;
    this.#apexes[(side * n + b) * n + c] = a;
    this.#apexes[(side * n + c) * n + a] = b;
  }
}
