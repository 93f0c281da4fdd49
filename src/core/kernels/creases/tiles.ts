import { ERROR_BUDGET } from "../block.js";
import type { Frame } from "../frame.js";
import { Creases, type Projection } from "./creases.js";
import { Maps } from "./maps.js";
import { affineNear, type Triangles } from "./triangles.js";

export const NO_MAP = -1;
/** Sharing a map, and taking noise for 0, each add a little to a tile's error. */
const SOUND = 0.75 * ERROR_BUDGET;
const CACHED_ENTRIES = 2 ** 20;

/** How many times to halve the bounding box. Finer tiles meet fewer creases, but must be made, and fit the cache. */
export function tileLevels(points: number, outputs: number): number {
  const most = Math.min(points / 24, CACHED_ENTRIES / (3 * outputs + 1), 2 ** 14);
  return Math.max(Math.floor(Math.log2(most) / 2), 0);
}

/**
 * The bounding box in tiles. Each has an affine map, into which the creases that miss it are folded,
 * and a list of those that cross it. A tile starts from the one twice its size, so that a crease is
 * only ever added, and the error is bounded by the sizes of those that were.
 */
export class Tiles {
  readonly creases: Creases;
  /** Per tile: where its map is, or NO_MAP; where in `lists` its barriers begin, its creases begin, and they end. */
  readonly tiles: Int32Array;
  /** See Maps. */
  readonly maps: Float64Array;
  /** Lines of `creases`, each positive away from the tile's centre. Past a barrier, doubles will not do. */
  readonly lists: Int32Array;
  /** Per tile, a bound on the error of its map and all its creases. */
  readonly bounds: Float32Array;
  /** Tiles per unit of the frame. */
  readonly perX: number;
  readonly perY: number;
  readonly #lists: number[] = [];
  readonly #maps: Maps;
  /** Per level, the map of the tile that is being divided. */
  readonly #work: Float64Array[];

  constructor(
    private readonly frame: Frame,
    private readonly triangles: Triangles,
    readonly levels: number,
    private readonly projection?: Projection,
  ) {
    const { n, xs, ys } = frame;
    this.creases = new Creases(frame, triangles, projection);
    this.tiles = new Int32Array(4 << (2 * levels));
    for (let at = 0; at < this.tiles.length; at += 4) this.tiles[at] = this.tiles[at + 1] = NO_MAP;
    this.perX = 2 ** (levels - 1) / Math.abs(frame.xAxis.end);
    this.perY = 2 ** (levels - 1) / Math.abs(frame.yAxis.end);
    this.bounds = new Float32Array(4 ** levels);
    const length = 3 * (projection?.channels ?? n) + 1;
    this.#maps = new Maps(length);
    this.#work = Array.from({ length: levels + 1 }, () => new Float64Array(length));
    const mean = (values: Float64Array): number => values.reduce((a, b) => a + b) / (2 * n);
    const lines = this.creases.ends.map((_, e) => 2 * e + Number(e < n));
    if (this.#anchor(this.#work[0], mean(xs), mean(ys), lines)) this.#divide(0, 0, 0, lines);
    this.maps = this.#maps.entries;
    this.lists = Int32Array.from(this.#lists);
  }

  /** Where the record of a point's tile is, or NO_MAP if doubles will not do for it. */
  tileOf(x: number, y: number): number {
    const side = 1 << this.levels;
    const column = x * this.perX + 0.5 * side;
    const row = y * this.perY + 0.5 * side;
    if (!(column >= 0 && column < side && row >= 0 && row < side)) return NO_MAP;
    const tile = ((row << this.levels) | column) << 2;
    const { tiles, lists } = this;
    const { lines } = this.creases;
    if (tiles[tile] === NO_MAP) return NO_MAP;
    for (let entry = tiles[tile + 1]; entry < tiles[tile + 2]; entry++) {
      const line = 4 * lists[entry];
      if (lines[line] * x + lines[line + 1] * y + lines[line + 2] > -this.frame.error) {
        return NO_MAP;
      }
    }
    return tile;
  }

  #divide(level: number, column: number, row: number, candidates: readonly number[]): void {
    const { n, error } = this.frame;
    const { lines } = this.creases;
    const side = 1 << this.levels;
    const size = side >> level;
    const halfX = size / 2 / this.perX;
    const halfY = size / 2 / this.perY;
    const x = (column + (size - side) / 2) / this.perX;
    const y = (row + (size - side) / 2) / this.perY;
    const map = this.#work[level];
    const crossing: number[] = [];
    if (level > 0) map.set(this.#work[level - 1]);
    const inherited = map[0];
    for (const line of candidates) {
      const at = 4 * line;
      const atCentre = lines[at] * x + lines[at + 1] * y + lines[at + 2];
      const variation = Math.abs(lines[at]) * halfX + Math.abs(lines[at + 1]) * halfY + 4 * error;
      if (atCentre < -variation) continue;
      if (atCentre <= variation) crossing.push(line);
      else if (line < 2 * n) return;
      else this.#fold(map, line);
    }
    // Beyond a sliver, its two creases cancel, and a fresh start is better than their sum.
    if (map[0] !== inherited && !(map[0] < SOUND / 2)) this.#anchor(map, x, y, crossing);
    if (size === 1 || crossing.length === 0) {
      if (map[0] < SOUND) this.#settle(column, row, size, x, y, map, crossing);
      return;
    }
    for (let part = 0, half = size >> 1; part < 4; part++) {
      this.#divide(level + 1, column + (part & 1) * half, row + (part >> 1) * half, crossing);
    }
  }

  #settle(
    column: number,
    row: number,
    size: number,
    x: number,
    y: number,
    map: Float64Array,
    crossing: readonly number[],
  ): void {
    const { lines } = this.creases;
    const lists = this.#lists;
    const start = lists.length;
    let middle = start;
    let bound = map[0];
    for (const line of crossing) {
      const at = 4 * line;
      const isBehind = lines[at] * x + lines[at + 1] * y + lines[at + 2] > 0;
      const added = this.#errorOf(line) * (isBehind ? 2 : 1);
      if (line < 2 * this.frame.n || !(bound + added < SOUND)) {
        lists.splice(middle++, 0, line);
        continue;
      }
      bound += added;
      // max(0, L) is L + max(0, -L), and so most points of the tile are past none of its creases.
      if (isBehind) this.#fold(map, line);
      lists.push(line ^ Number(isBehind));
    }
    const place = this.#maps.add(map);
    for (let down = row; down < row + size; down++) {
      for (let across = column; across < column + size; across++) {
        const at = 4 * ((down << this.levels) + across);
        this.bounds[at >> 2] = bound;
        this.tiles[at] = place;
        this.tiles[at + 1] = start;
        this.tiles[at + 2] = middle;
        this.tiles[at + 3] = lists.length;
      }
    }
  }

  /** An areal function is at most twice the length of its chord's sides, in a frame of size 2. */
  #errorOf(line: number): number {
    const { lines, errors, drifts } = this.creases;
    return (
      errors[line >> 1] +
      2 * drifts[line >> 1] * (Math.abs(lines[4 * line]) + Math.abs(lines[4 * line + 1]))
    );
  }

  #fold(map: Float64Array, line: number): void {
    const { lines, starts, outputs, amounts } = this.creases;
    map[0] += this.#errorOf(line);
    for (let entry = starts[line >> 1]; entry < starts[(line >> 1) + 1]; entry++) {
      const at = 1 + 3 * outputs[entry];
      const a = (map[at] += amounts[entry] * lines[4 * line]);
      const b = (map[at + 1] += amounts[entry] * lines[4 * line + 1]);
      const c = (map[at + 2] += amounts[entry] * lines[4 * line + 2]);
      // A vertex that no triangle here has must weigh exactly 0.
      if (Math.abs(a) + Math.abs(b) + Math.abs(c) <= map[0] / 8) {
        map[at] = map[at + 1] = map[at + 2] = 0;
      }
    }
  }

  /** Sets the map near a point, from the triangles that hold it, and turns the chords' `lines` away from there. False outside. */
  #anchor(map: Float64Array, x: number, y: number, lines: number[]): boolean {
    const { frame, projection } = this;
    const { ends } = this.creases;
    const isEdge = (line: number): boolean => line < 2 * frame.n;
    if (
      lines.some((line) => isEdge(line) && frame.cross(...ends[line >> 1], x, y) <= frame.error)
    ) {
      return false;
    }
    const side = frame.sidesOf(x, y);
    const near = affineNear(frame, this.triangles, side);
    lines.forEach((line, at) => {
      if (!isEdge(line)) lines[at] = (line & ~1) | Number(side(...ends[line >> 1]) > 0);
    });
    map.fill(0)[0] = near.error;
    if (!projection) map.set(near.lines, 1);
    projection?.values.forEach((value, at) => {
      const [vertex, channel] = [Math.floor(at / projection.channels), at % projection.channels];
      for (let part = 0; part < 3; part++) {
        map[1 + 3 * channel + part] += value * near.lines[3 * vertex + part];
      }
    });
    return true;
  }
}
