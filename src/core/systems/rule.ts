import type { Kernel } from "../kernels/block.js";
import type { Frame } from "../kernels/frame.js";
import type { Rational } from "../numbers/rational.js";
import type { Lattice, Probe } from "../polygons/lattice.js";
import type { ParsingTree, Region } from "../triangulations/parsingTree.js";

/**
 * All that one kind of coordinate system has to say: how it weighs a point strictly inside.
 * On the boundary every system is the same, so that is handled once, in Coordinates.
 */
export interface Rule {
  /** For printing: the method of CoordinateSystem that makes it, and what that was given. */
  readonly kind: string;
  readonly choices?: object;
  /** False if `weigh` only approximates, though far beyond the precision of a double. */
  readonly isExact: boolean;
  /** No point has more non-zero weights. */
  readonly support: number;
  /** One weight per vertex. */
  weigh(probe: Probe): Rational[];
  /** The same in doubles, prepared for about this many points. */
  prepare(frame: Frame, points: number): Kernel;
  /** A quicker `weigh` that is as good for doubles, for the points that the kernel leaves. */
  approximation?(frame: Frame): Weigh;
  /** Null unless the system is a combination of chordal ones. */
  gkzVector(lattice: Lattice): Rational[] | null;
  /** Chordal systems only. */
  readonly locator?: { readonly tree: ParsingTree; regionsHolding(probe: Probe): Region[] };
}

export type Weigh = (probe: Probe) => Rational[];

export function approximationOf(rule: Rule, frame: Frame): Weigh {
  return rule.approximation?.(frame) ?? ((probe) => rule.weigh(probe));
}

/** What weighing a single point takes. */
export type PointRule = Pick<Rule, "isExact" | "weigh" | "locator">;
