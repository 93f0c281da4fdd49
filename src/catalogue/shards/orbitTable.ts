import { cdsTraits } from "../../core/counting/traits.js";
import { OrbitWalker } from "../../core/enumeration/orbitWalker.js";
import { Profile } from "../../core/enumeration/profile.js";
import { shapeKey } from "../../core/symmetry/cartographicClass.js";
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
  classRank: 7,
  words: 8,
} as const;
export const HEIGHT_BITS = 5;

export interface ClassTally {
  /** That of the least member. */
  readonly rank: number;
  triangulations: number;
  orbits: number;
}

/** Orbits that share a code. They come in rank order. */
class Classes {
  readonly byCode = new Map<number, ClassTally>();

  /** Returns the class's rank. */
  add(code: number, rank: number, size: number): number {
    let tally = this.byCode.get(code);
    if (!tally) this.byCode.set(code, (tally = { rank, triangulations: 0, orbits: 0 }));
    tally.triangulations += size;
    tally.orbits++;
    return tally.rank;
  }
}

/** By shapeKey, a digit for each shape. Up to n = 18 their sum is exact in a double. */
function shapeUnits(n: number): Float64Array {
  const units = new Float64Array(n * n);
  for (let a = 1, unit = 1; 3 * a <= n; a++) {
    for (let b = a; a + 2 * b <= n; unit *= Math.floor(n / (a + b++)) + 1) units[a * n + b] = unit;
  }
  return units;
}

/**
 * Every orbit of a storable catalogue, and every rank's orbit. Finding a triangulation's orbit gives
 * the ranks of all its images, so doing that for representatives alone spares it for 2n - 1 others.
 */
export class OrbitTable {
  readonly cdsClasses = new Classes();
  readonly cartographicClasses = new Classes();
  readonly orbits: Int32Array;
  /** By rank: the orbit's index, and below it the member's height. */
  readonly members: Int32Array;

  constructor(readonly n: number) {
    const walker = new OrbitWalker(n);
    const profile = new Profile(walker);
    const heightCounts = new HeightCounts(walker);
    const [degrees, shapes] = [cdsTraits(n), shapeUnits(n)];
    const orbits = (this.orbits = new Int32Array(ORBIT.words * Number(orbitCount(n))));
    const members = (this.members = new Int32Array(Number(triangulationCount(n))));
    let index = 0;
    walker.walk({ from: 0, to: members.length }, (rank) => {
      profile.update();
      const heights = heightCounts.packed();
      const at = ORBIT.words * index;
      orbits[at + ORBIT.rank] = rank;
      let [cds, shape] = [0, 0];
      for (let degree = 1; degree <= profile.maxDegree; degree++) {
        cds += profile.degreeCounts[degree] * degrees.unit(degree + 1);
      }
      for (let i = 0; i < n - 2; i++) {
        shape +=
          shapes[shapeKey(n, walker.apex[i] - walker.low[i], walker.high[i] - walker.apex[i])];
      }
      orbits[at + ORBIT.cdsRank] = this.cdsClasses.add(cds, rank, profile.orbitSize);
      orbits[at + ORBIT.classRank] = this.cartographicClasses.add(shape, rank, profile.orbitSize);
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
