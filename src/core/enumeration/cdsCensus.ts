import type { Cds } from "../triangulations/cds.js";
import { Triangulation } from "../triangulations/triangulation.js";
import type { Profile } from "./profile.js";

export interface CdsTally {
  /** The rank of the least member. */
  readonly rank: number;
  readonly cds: Cds;
  triangulations: number;
  orbits: number;
}

/** The CDS classes of a catalogue small enough to store, counted from its orbits. */
export class CdsCensus {
  /** By least member. */
  readonly classes: CdsTally[] = [];
  readonly #degreeSum: number;
  /** At [sum][largest]: the number of partitions of `sum` into parts no greater than `largest`. */
  readonly #partitions: Int32Array[] = [];
  readonly #byPartition: (CdsTally | undefined)[];

  constructor(private readonly n: number) {
    this.#degreeSum = 2 * (n - 3);
    for (let sum = 0; sum <= this.#degreeSum; sum++) {
      const row = new Int32Array(n).fill(sum === 0 ? 1 : 0);
      for (let largest = 1; largest < n && sum > 0; largest++) {
        row[largest] =
          row[largest - 1] + (largest > sum ? 0 : this.#partitions[sum - largest][largest]);
      }
      this.#partitions.push(row);
    }
    this.#byPartition = Array.from({ length: this.#partitions[this.#degreeSum][n - 1] });
  }

  /** Counts the orbit of a representative, in rank order, and returns its class. */
  add(rank: number, profile: Profile): CdsTally {
    const tally = (this.#byPartition[this.#partitionIndex(profile)] ??= this.#open(this.n, rank));
    tally.orbits++;
    tally.triangulations += profile.orbitSize;
    return tally;
  }

  #open(n: number, rank: number): CdsTally {
    const tally = { rank, cds: Triangulation.fromRank(n, rank).cds, triangulations: 0, orbits: 0 };
    this.classes.push(tally);
    return tally;
  }

  /** A CDS's place among all partitions of the degree sum: a small key that needs no hashing. */
  #partitionIndex({ maxDegree, degreeCounts }: Profile): number {
    let index = 0;
    let rest = this.#degreeSum;
    for (let degree = maxDegree; degree > 1; degree--) {
      for (let count = degreeCounts[degree]; count > 0; count--) {
        index += this.#partitions[rest][degree - 1];
        rest -= degree;
      }
    }
    return index;
  }
}
