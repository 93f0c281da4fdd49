import { symmetryIndex } from "../symmetry/dihedral.js";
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
  /** At a * n + b: the rank of the part on the arc from a to b, read forwards and backwards. */
  readonly #forwards: Float64Array;
  readonly #backwards: Float64Array;

  constructor(walker: Walker) {
    const { n } = walker;
    const counts = partCounts(n);
    this.degreeCounts = new Int32Array(n);
    this.#walker = walker;
    this.#degrees = new Int32Array(n);
    this.#depths = new Int32Array(n);
    this.#counts = counts;
    this.#forwards = new Float64Array(n * n);
    this.#backwards = new Float64Array(n * n);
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
   * Ranks both sides of every chord, up the tree and then down it. An image with an ear at vertex 2
   * has the rank of what lies beyond that ear, and the least of those is the representative's.
   */
  #findOrbit(): void {
    const { n, low, apex, high } = this.#walker;
    for (let index = n - 3; index > 0; index--) this.#rankArc(low[index], apex[index], high[index]);
    for (let index = 0; index < n - 2; index++) {
      if (apex[index] - low[index] > 1) this.#rankArc(apex[index], high[index], low[index]);
      if (high[index] - apex[index] > 1) this.#rankArc(high[index], low[index], apex[index]);
    }

    let least = UNREACHABLE_RANK;
    let forwardTies = 0;
    let backwardTies = 0;
    for (let ear = 0; ear < n; ear++) {
      if (this.#degrees[ear] > 0) continue;
      const arc = (ear === n - 1 ? 0 : ear + 1) * n + (ear === 0 ? n - 1 : ear - 1);
      const rank = Math.min(this.#forwards[arc], this.#backwards[arc]);
      if (rank < least) {
        least = rank;
        forwardTies = backwardTies = 0;
      }
      if (this.#forwards[arc] === least) forwardTies++;
      if (this.#backwards[arc] === least) backwardTies++;
    }
    this.orbitRank = least;
    this.orbitSize = (2 * n) / (forwardTies + backwardTies);
    this.symmetry = symmetryIndex(
      Math.max(forwardTies, backwardTies),
      forwardTies === backwardTies,
    );
  }

  #rankArc(from: number, apex: number, to: number): void {
    const { n } = this.#walker;
    const forwards = this.#forwards;
    const backwards = this.#backwards;
    const before = (apex > from ? apex - from : apex - from + n) - 1;
    const after = (to > apex ? to - apex : to - apex + n) - 1;
    const row = (before + after + 1) * n;
    const first = from * n + apex;
    const second = apex * n + to;
    forwards[from * n + to] =
      this.#beforeSplit[row + before] + forwards[first] * this.#counts[after] + forwards[second];
    backwards[from * n + to] =
      this.#beforeSplit[row + after] + backwards[second] * this.#counts[before] + backwards[first];
  }
}
