import type { Kernel } from "../../batches/block.js";
import type { Frame } from "../../batches/frame.js";
import { MeanValueKernel, WachspressKernel } from "../../batches/kernels/smooth.js";
import { bitLength, squareRoot } from "../../numbers/integers.js";
import { Rational } from "../../numbers/rational.js";
import type { Probe } from "../../polygons/lattice.js";
import type { Rule } from "../rule.js";

function normalized(parts: readonly bigint[]): Rational[] {
  const whole = parts.reduce((a, b) => a + b);
  return parts.map((part) => Rational.of(part, whole));
}

const PRECISION_BITS = 96;

/** Rounds the parts first, so that their sum stays short. */
function roughlyNormalized(parts: readonly Rational[]): Rational[] {
  const largest = Math.max(...parts.map((part) => bitLength(part.top) - bitLength(part.bottom)));
  const shift = BigInt(PRECISION_BITS - largest);
  return normalized(parts.map((part) => (part.top << shift) / part.bottom));
}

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
