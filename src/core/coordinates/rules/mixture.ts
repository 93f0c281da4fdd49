import type { Kernel } from "../../batches/block.js";
import type { Frame } from "../../batches/frame.js";
import { MixtureKernel } from "../../batches/kernels/mixture.js";
import { badInput } from "../../errors.js";
import { overCommonDenominator, Rational } from "../../numbers/rational.js";
import type { Lattice, Probe } from "../../polygons/lattice.js";
import { approximationOf, type Rule, type Weigh } from "../rule.js";

interface Term {
  readonly weight: Rational;
  readonly rule: Rule;
}

/** A convex combination of systems, which by the paper's first theorem is a system. */
export class MixtureRule implements Rule {
  readonly kind = "mixture";
  readonly choices: object;
  readonly isExact: boolean;
  readonly support: number;
  readonly #rules: Rule[];
  readonly #parts: bigint[];
  readonly #whole: bigint;

  constructor(n: number, terms: readonly Term[]) {
    const negative = terms.findIndex(({ weight }) => weight.sign < 0);
    if (negative >= 0) {
      throw badInput(
        `Term ${negative + 1} of the mixture has a negative weight. Weights are 0 or more.`,
      );
    }
    const present = terms.filter(({ weight }) => weight.sign > 0);
    if (present.length === 0) throw badInput("A mixture needs a term of positive weight.");
    this.choices = {
      terms: present.map(({ weight, rule }) => ({ weight, kind: rule.kind, ...rule.choices })),
    };
    this.#rules = present.map(({ rule }) => rule);
    this.#parts = overCommonDenominator(present.map(({ weight }) => weight)).numerators;
    this.#whole = this.#parts.reduce((a, b) => a + b);
    this.isExact = this.#rules.every((rule) => rule.isExact);
    this.support = Math.min(
      n,
      this.#rules.reduce((sum, rule) => sum + rule.support, 0),
    );
  }

  weigh(probe: Probe): Rational[] {
    return this.#combine(this.#rules.map((rule) => rule.weigh(probe)));
  }

  prepare(frame: Frame, points: number): Kernel {
    return new MixtureKernel(
      frame.n,
      this.#rules.map((rule, term) => ({
        share: Rational.of(this.#parts[term], this.#whole).toNumber(),
        kernel: rule.prepare(frame, points),
      })),
    );
  }

  approximation(frame: Frame): Weigh {
    const terms = this.#rules.map((rule) => approximationOf(rule, frame));
    return (probe) => this.#combine(terms.map((weigh) => weigh(probe)));
  }

  gkzVector(lattice: Lattice): Rational[] | null {
    const vectors = this.#rules.map((rule) => rule.gkzVector(lattice));
    return vectors.every((vector) => vector !== null) ? this.#combine(vectors) : null;
  }

  #combine(vectors: readonly Rational[][]): Rational[] {
    return vectors[0].map((_, vertex) =>
      Rational.sum(
        vectors.map((vector, term) => vector[vertex].times(Rational.of(this.#parts[term]))),
      ).over(Rational.of(this.#whole)),
    );
  }
}
