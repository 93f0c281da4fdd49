import type { Kernel } from "../../kernels/block.js";
import type { Frame } from "../../kernels/frame.js";
import { Rational } from "../../numbers/rational.js";
import type { Lattice, Probe } from "../../polygons/lattice.js";
import type { Orbit } from "../../symmetry/orbit.js";
import type { Size, SystemCost, UnitPrices } from "../cost.js";
import type { Rule, Weigh } from "../rule.js";
import { FaceFinder } from "./faceFinder.js";
import { symmetricKernel } from "./kernel.js";
import { findReach, type Shapes } from "./shapes.js";

/** The mean of the chordal systems of a set that D_n maps to itself: an orbit, a CDS, or all. */
export class SymmetricRule implements Rule {
  readonly kind: string;
  readonly choices?: object;
  readonly isExact = true;
  readonly support: number;
  readonly #found: Int32Array;

  constructor(
    private readonly shapes: Shapes,
    orbits?: readonly Orbit[],
  ) {
    this.kind = !orbits ? "catalanMean" : orbits.length > 1 ? "meanOfOrbits" : "cartographic";
    this.choices = orbits && { orbits };
    this.support = shapes.n;
    this.#found = new Int32Array(shapes.counts.length);
  }

  weigh(probe: Probe): Rational[] {
    const { n, counts, total } = this.shapes;
    const reach = new Int32Array(2 * n);
    findReach(reach, (from, to) => probe.side(from, to));
    const terms = Array.from({ length: n }, (): Rational[] => []);
    for (let i = 0; i < n; i++) {
      for (const shape of this.#found.subarray(0, this.shapes.holding(i, reach, this.#found))) {
        const [j, k] = this.#otherCorners(i, shape);
        const area = probe.lattice.triangle(i, j, k);
        terms[i].push(Rational.of(counts[shape] * probe.areal(j, k), area));
        terms[j].push(Rational.of(counts[shape] * probe.areal(k, i), area));
        terms[k].push(Rational.of(counts[shape] * probe.areal(i, j), area));
      }
    }
    const share = Rational.of(1n, total * probe.w);
    return terms.map((ofVertex) => Rational.sum(ofVertex).times(share));
  }

  prepare(frame: Frame, points: number): Kernel {
    return symmetricKernel(frame, this.shapes, points);
  }

  /** On a diagonal, only the choice of a face needs exact arithmetic. */
  approximation(frame: Frame): Weigh {
    const finder = new FaceFinder(frame, this.shapes);
    const lines = new Float64Array(3 * frame.n);
    return (probe) => {
      findReach(finder.reach, (from, to) => probe.side(from, to));
      if (!finder.writeFunction(lines, 0)) return this.weigh(probe);
      const [x, y] = [frame.xAxis.exactly(probe.point.x), frame.yAxis.exactly(probe.point.y)];
      return Array.from({ length: frame.n }, (_, i) =>
        Rational.from(Math.max(lines[3 * i] * x + lines[3 * i + 1] * y + lines[3 * i + 2], 0)),
      );
    };
  }

  gkzVector(lattice: Lattice): Rational[] {
    const { n, counts, total } = this.shapes;
    const sums = new Array<bigint>(n).fill(0n);
    counts.forEach((count, shape) => {
      for (let i = 0; i < n; i++) {
        const [j, k] = this.#otherCorners(i, shape);
        const area = count * lattice.triangle(i, j, k);
        for (const corner of [i, j, k]) sums[corner] += area;
      }
    });
    return sums.map((sum) => lattice.area(sum).over(Rational.of(total)));
  }

  #otherCorners(start: number, shape: number): [number, number] {
    const { n, longest, next } = this.shapes;
    return [(start + longest[shape]) % n, (start + longest[shape] + next[shape]) % n];
  }
}

/** A point lies in `holders` triangles out of `shapes` times n; their counts have `countBits`. */
export function symmetricCost(
  price: UnitPrices,
  { n, bits, pointBits }: Size,
  shapes: number,
  holders: number,
  countBits: number,
  build: number,
): SystemCost {
  const areaBits = 2 * bits + 2;
  const weightBits = Math.ceil((3 * holders) / n) * areaBits + countBits + pointBits;
  const step = price.multiplication(Math.max(areaBits + pointBits, countBits));
  return {
    build: build + 0.01 * n * n,
    support: n,
    weightBits,
    commonBits: holders * areaBits + countBits + pointBits,
    exactPoint:
      30 * holders * step + 10 * n * price.multiplication(weightBits) + 0.002 * n * shapes,
    floatSetup: shapes * (1 + countBits / 100),
    floatPoint: 0.06 * n + 0.04 * holders + 0.001 * n * shapes,
    gkzVector: 8 * n * shapes * step,
  };
}
