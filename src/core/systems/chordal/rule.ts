import type { Kernel } from "../../kernels/block.js";
import type { Frame } from "../../kernels/frame.js";
import { Rational } from "../../numbers/rational.js";
import type { Lattice, Probe } from "../../polygons/lattice.js";
import { ParsingTree, type Region } from "../../triangulations/parsingTree.js";
import type { Triangulation } from "../../triangulations/triangulation.js";
import type { Size, SystemCost, UnitPrices } from "../cost.js";
import type { Rule } from "../rule.js";
import { ChordalKernel } from "./kernel.js";

/** A point's areal coordinates in the region that holds it. */
export class ChordalRule implements Rule {
  readonly kind = "chordal";
  readonly choices: object;
  readonly isExact = true;
  readonly support = 3;
  readonly locator = this;
  readonly tree: ParsingTree;

  constructor(private readonly triangulation: Triangulation) {
    this.choices = { triangulation };
    this.tree = new ParsingTree(triangulation);
  }

  /** The paper's walk down the parsing tree; on a chord it goes both ways. In pre-order. */
  regionsHolding(probe: Probe): Region[] {
    const holders: Region[] = [];
    const enter = (region: Region): void => {
      const left = probe.areal(region.apex - 1, region.base[0] - 1);
      const right = probe.areal(region.base[1] - 1, region.apex - 1);
      if (left >= 0n && right >= 0n) holders.push(region);
      if (left <= 0n && region.left) enter(region.left);
      if (right <= 0n && region.right) enter(region.right);
    };
    enter(this.tree.root);
    return holders;
  }

  weigh(probe: Probe): Rational[] {
    const [i, j, k] = this.regionsHolding(probe)[0].vertices.map((vertex) => vertex - 1);
    const whole = probe.w * probe.lattice.triangle(i, j, k);
    const weights = new Array<Rational>(this.triangulation.n).fill(Rational.ZERO);
    weights[i] = Rational.of(probe.areal(j, k), whole);
    weights[j] = Rational.of(probe.areal(k, i), whole);
    weights[k] = Rational.of(probe.areal(i, j), whole);
    return weights;
  }

  prepare(frame: Frame, points: number): Kernel {
    return new ChordalKernel(frame, this.triangulation.chords, points);
  }

  gkzVector(lattice: Lattice): Rational[] {
    const sums = new Array<bigint>(lattice.n).fill(0n);
    for (const { vertices } of this.tree.regions) {
      const area = lattice.triangle(vertices[0] - 1, vertices[1] - 1, vertices[2] - 1);
      for (const vertex of vertices) sums[vertex - 1] += area;
    }
    return sums.map((sum) => lattice.area(sum));
  }
}

export function chordalCost(price: UnitPrices, { n, bits, pointBits }: Size): SystemCost {
  const areaBits = 2 * bits + 2;
  return {
    build: price.rank(n) + 8 * price.pass(n),
    support: 3,
    weightBits: areaBits + pointBits,
    commonBits: areaBits + pointBits,
    exactPoint: 12 * n * price.multiplication(bits + pointBits),
    floatSetup: 30 + n * Math.log2(n),
    floatPoint: 0.04,
    gkzVector: 10 * n * price.multiplication(bits),
  };
}
