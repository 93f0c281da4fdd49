import type { Block, Kernel } from "../kernels/block.js";
import type { Frame } from "../kernels/frame.js";
import { Rational } from "../numbers/rational.js";
import type { Probe } from "../polygons/lattice.js";
import type { Size, SystemCost, UnitPrices } from "./cost.js";
import type { Rule } from "./rule.js";
import { normalized, roughlyNormalized, smoothCost, SmoothKernel } from "./smooth.js";

function wachspressParts({ lattice }: Probe, edges: readonly bigint[]): Rational[] {
  return edges.map((edge, i) => Rational.of(lattice.corner(i), edge * (edges.at(i - 1) as bigint)));
}

/** A vertex weighs its corner's area over the areal functions of its two edges. */
export function wachspressRule(n: number): Rule {
  return {
    kind: "wachspress",
    isExact: true,
    support: n,
    weigh(probe: Probe): Rational[] {
      const edges = probe.edgeAreals();
      const product = edges.reduce((a, b) => a * b);
      return normalized(
        wachspressParts(probe, edges).map(({ top, bottom }) => top * (product / bottom)),
      );
    },
    prepare: (frame: Frame): Kernel => new WachspressKernel(frame),
    approximation: () => (probe) => roughlyNormalized(wachspressParts(probe, probe.edgeAreals())),
    gkzVector: () => null,
  };
}

class WachspressKernel extends SmoothKernel {
  /** Taken exactly, since a nearly straight corner cancels in doubles. */
  readonly #corners: Float64Array;

  constructor(frame: Frame) {
    super(frame);
    const { lattice } = frame.polygon;
    this.#corners = Float64Array.from(lattice.xs, (_, i) =>
      Rational.of(lattice.corner(i), lattice.twiceArea).toNumber(),
    );
  }

  protected writeParts({ weights }: Block, _point: number, row: number): number {
    const { areals, width: n } = this;
    const corners = this.#corners;
    let sum = 0;
    for (let i = 0, before = areals[n - 1]; i < n; i++) {
      const after = areals[i];
      sum += weights[row + i] = corners[i] / (before * after);
      before = after;
    }
    return sum;
  }
}

export function wachspressCost(price: UnitPrices, { n, bits, pointBits }: Size): SystemCost {
  const edgeBits = 2 * bits + 2 + pointBits;
  return smoothCost(n, n * edgeBits, n * (12 + 0.5 * n) * price.multiplication(edgeBits));
}
