import { symmetryIndex } from "../triangulations/dihedral.js";
import { partCounts, UNREACHABLE_RANK, type Walker } from "./walker.js";

/** What the catalogue records of the triangulation that a walker is visiting. Reused for each. */
export class Profile {
  ears = 0;
  maxDegree = 0;
  height = 0;
  orbitRank = 0;
  orbitSize = 0;
  /** An index into SYMMETRIES. */
  symmetry = 0;
  /** By degree, the number of vertices that have it. */
  readonly degreeCounts: Int32Array;

  readonly #walker: Walker;
  readonly #degrees: Int32Array;
  readonly #depths: Int32Array;
  readonly #counts: Float64Array;
  /** At size * n + split: how many parts of that size have a smaller split. */
  readonly #beforeSplit: Float64Array;
  /** At 2 (a * n + b): the rank of the part on the arc from a to b, read forwards, then backwards. */
  readonly #arcRanks: Float64Array;

  constructor(walker: Walker) {
    const { n } = walker;
    const counts = partCounts(n);
    this.degreeCounts = new Int32Array(n);
    this.#walker = walker;
    this.#degrees = new Int32Array(n);
    this.#depths = new Int32Array(n);
    this.#counts = counts;
    this.#arcRanks = new Float64Array(2 * n * n);
    this.#beforeSplit = new Float64Array(n * n);
    for (let size = 1; size <= n - 2; size++) {
      for (let split = 1; split < size; split++) {
        const at = size * n + split;
        this.#beforeSplit[at] =
          this.#beforeSplit[at - 1] + counts[split - 1] * counts[size - split];
      }
    }
  }

  update(): void {
    this.#measureShape();
    this.#findOrbit();
  }

  /** The rank of the image that has this edge for its base, read forwards (0) or backwards (1). */
  imageRank(edge: number, direction: number): number {
    const { n } = this.#walker;
    return this.#arcRanks[2 * ((edge === n - 1 ? 0 : edge + 1) * n + edge) + direction];
  }

  #measureShape(): void {
    const { n, low, apex, high } = this.#walker;
    const degrees = this.#degrees;
    const depths = this.#depths;
    for (let i = 0; i < n; i++) degrees[i] = this.degreeCounts[i] = 0;
    let height = (depths[0] = 1);
    for (let index = 0; index < n - 2; index++) {
      const depth = depths[index];
      if (index > 0) {
        degrees[low[index]]++;
        degrees[high[index]]++;
      }
      if (apex[index] - low[index] > 1) depths[index + 1] = depth + 1;
      if (high[index] - apex[index] > 1) depths[index + apex[index] - low[index]] = depth + 1;
      height = Math.max(height, depth);
    }
    let maxDegree = 0;
    for (let i = 0; i < n; i++) {
      this.degreeCounts[degrees[i]]++;
      maxDegree = Math.max(maxDegree, degrees[i]);
    }
    this.height = height;
    this.maxDegree = maxDegree;
    this.ears = this.degreeCounts[0];
  }

  /**
   * Ranks both sides of every chord, up the tree and then down it. That ends with what lies beyond
   * each edge, which is an image; the least of those ranks is the representative's.
   */
  #findOrbit(): void {
    const { n, low, apex, high } = this.#walker;
    const ranks = this.#arcRanks;
    for (let index = n - 3; index >= 0; index--) {
      const a = low[index];
      const b = apex[index];
      const c = high[index];
      this.#rankArc(a, b, c, b - a - 1, c - b - 1);
    }
    for (let index = 0; index < n - 2; index++) {
      const a = low[index];
      const b = apex[index];
      const c = high[index];
      this.#rankArc(b, c, a, c - b - 1, n - c + a - 1);
      this.#rankArc(c, a, b, n - c + a - 1, b - a - 1);
    }

    let least = UNREACHABLE_RANK;
    let forwardTies = 0;
    let backwardTies = 0;
    for (let edge = 0; edge < n; edge++) {
      const arc = 2 * ((edge === n - 1 ? 0 : edge + 1) * n + edge);
      const forwards = ranks[arc];
      const backwards = ranks[arc + 1];
      if (forwards > least && backwards > least) continue;
      if (forwards < least || backwards < least) {
        least = forwards < backwards ? forwards : backwards;
        forwardTies = backwardTies = 0;
      }
      if (forwards === least) forwardTies++;
      if (backwards === least) backwardTies++;
    }
    this.orbitRank = least;
    this.orbitSize = (2 * n) / (forwardTies + backwardTies);
    this.symmetry = symmetryIndex(
      Math.max(forwardTies, backwardTies),
      forwardTies === backwardTies,
    );
  }

  /** `before` and `after` count the regions on either side of the apex. */
  #rankArc(from: number, apex: number, to: number, before: number, after: number): void {
    const n = this.#walker.n;
    const ranks = this.#arcRanks;
    const offsets = this.#beforeSplit;
    const counts = this.#counts;
    const first = 2 * (from * n + apex);
    const second = 2 * (apex * n + to);
    const whole = 2 * (from * n + to);
    const row = (before + after + 1) * n;
    ranks[whole] = offsets[row + before] + ranks[first] * counts[after] + ranks[second];
    ranks[whole + 1] = offsets[row + after] + ranks[second + 1] * counts[before] + ranks[first + 1];
  }
}
