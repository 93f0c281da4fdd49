import type { Block, Kernel } from "../kernels/block.js";
import type { Frame } from "../kernels/frame.js";
import { squareRoot } from "../numbers/integers.js";
import { Rational } from "../numbers/rational.js";
import type { Probe } from "../polygons/lattice.js";
import type { Size, SystemCost, UnitPrices } from "./cost.js";
import type { Rule } from "./rule.js";
import { PRECISION_BITS, roughlyNormalized, smoothCost, SmoothKernel } from "./smooth.js";

/**
 * A vertex weighs the tangents of half the angles that its edges subtend, over its distance.
 * Only the square roots are rounded, and nothing cancels, so any scale and any sliver will do.
 */
export function meanValueRule(n: number): Rule {
  return {
    kind: "meanValue",
    isExact: false,
    support: n,
    weigh(probe: Probe): Rational[] {
      const spokes = probe.lattice.xs.map((_, i) =>
        probe.towards(i).map((part) => part << BigInt(PRECISION_BITS)),
      );
      const lengths = spokes.map(([x, y]) => squareRoot(x * x + y * y));
      const tangents = spokes.map(([x, y], i) => {
        const [nextX, nextY] = spokes[(i + 1) % n];
        const [cross, dot] = [x * nextY - y * nextX, x * nextX + y * nextY];
        const both = lengths[i] * lengths[(i + 1) % n];
        return dot > 0n ? Rational.of(cross, both + dot) : Rational.of(both - dot, cross);
      });
      const parts = tangents.map((tangent, i) =>
        tangent.plus(tangents[(i + n - 1) % n]).over(Rational.of(lengths[i])),
      );
      return roughlyNormalized(parts);
    },
    prepare: (frame: Frame): Kernel => new MeanValueKernel(frame),
    gkzVector: () => null,
  };
}

class MeanValueKernel extends SmoothKernel {
  readonly #distances = new Float64Array(this.width + 1);
  readonly #tangents = new Float64Array(this.width);

  protected writeParts(block: Block, point: number, row: number): number {
    const { areals, width: n } = this;
    const { xs, ys } = this.frame;
    const distances = this.#distances;
    const tangents = this.#tangents;
    const x = block.x(point);
    const y = block.y(point);
    let sum = 0;
    for (let i = 0; i <= n; i++) distances[i] = Math.sqrt((xs[i] - x) ** 2 + (ys[i] - y) ** 2);
    for (let i = 0; i < n; i++) {
      const dot = (xs[i] - x) * (xs[i + 1] - x) + (ys[i] - y) * (ys[i + 1] - y);
      const both = distances[i] * distances[i + 1];
      // Of the two half-angle formulas, the one that does not cancel.
      tangents[i] = dot > 0 ? areals[i] / (both + dot) : (both - dot) / areals[i];
    }
    for (let i = 0, before = tangents[n - 1]; i < n; before = tangents[i++]) {
      sum += block.weights[row + i] = (before + tangents[i]) / distances[i];
    }
    return sum;
  }
}

export function meanValueCost(price: UnitPrices, { n, bits, pointBits }: Size): SystemCost {
  return smoothCost(n, 100, 150 * n * price.multiplication(2 * (bits + pointBits) + 200));
}
