import { CdsCensus } from "../../core/enumeration/cdsCensus.js";
import { OrbitWalker } from "../../core/enumeration/orbitWalker.js";
import { Profile } from "../../core/enumeration/profile.js";
import { orbitCount, triangulationCount } from "../../core/symmetry/counts.js";
import { spanOf, spanShift } from "../chordBits.js";
import { HeightCounts } from "../heightCounts.js";

/** Where in an orbit's entry its columns are. Two 16-bit columns share a word, the first above. */
export const ORBIT = {
  rank: 0,
  cdsRank: 1,
  earsAndDegree: 2,
  symmetryAndSize: 3,
  spans: 4,
  heights: 5,
  words: 8,
} as const;
export const HEIGHT_BITS = 5;

/**
 * Every orbit of a storable catalogue, and every rank's orbit. Finding a triangulation's orbit gives
 * the ranks of all its images, so doing that for representatives alone spares it for 2n - 1 others.
 */
export class OrbitTable {
  readonly census: CdsCensus;
  readonly orbits: Int32Array;
  /** By rank: the orbit's index, and below it the member's height. */
  readonly members: Int32Array;

  constructor(readonly n: number) {
    const walker = new OrbitWalker(n);
    const profile = new Profile(walker);
    const heightCounts = new HeightCounts(walker);
    const census = (this.census = new CdsCensus(n));
    const orbits = (this.orbits = new Int32Array(ORBIT.words * Number(orbitCount(n))));
    const members = (this.members = new Int32Array(Number(triangulationCount(n))));
    let index = 0;
    walker.walk({ from: 0, to: members.length }, (rank) => {
      profile.update();
      const heights = heightCounts.packed();
      const at = ORBIT.words * index;
      orbits[at + ORBIT.rank] = rank;
      orbits[at + ORBIT.cdsRank] = census.add(rank, profile).rank;
      orbits[at + ORBIT.earsAndDegree] = (profile.ears << 16) | profile.maxDegree;
      orbits[at + ORBIT.symmetryAndSize] = (profile.symmetry << 16) | profile.orbitSize;
      orbits[at + ORBIT.heights] = Number(heights >> 32n);
      orbits[at + ORBIT.heights + 1] = Number(heights & 0xffffffffn);
      for (let i = 1; i < n - 2; i++) {
        orbits[at + ORBIT.spans] += 1 << spanShift(spanOf(n, walker.low[i], walker.high[i]));
      }
      for (let edge = 0; edge < n; edge++) {
        const entry = (index << HEIGHT_BITS) | heightCounts.heightOn(edge);
        members[profile.imageRank(edge, 0)] = members[profile.imageRank(edge, 1)] = entry;
      }
      index++;
    });
  }
}
