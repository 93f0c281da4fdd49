import { badInput } from "../errors.js";
import { Block, type Kernel } from "../kernels/block.js";
import type { Frame } from "../kernels/frame.js";
import { overCommonDenominator, Rational } from "../numbers/rational.js";
import type { Lattice, Probe } from "../polygons/lattice.js";
import type { SystemCost, UnitPrices } from "./cost.js";
import { approximationOf, type Rule, type Weigh } from "./rule.js";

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

class MixtureKernel implements Kernel {
  /** Terms of one width take turns in one block. */
  readonly #scratch = new Map<number, Block>();

  constructor(
    readonly width: number,
    private readonly terms: readonly { share: number; kernel: Kernel }[],
  ) {}

  weigh(block: Block): void {
    const { capacity, source, count, weights } = block;
    weights.fill(0);
    for (const { share, kernel } of this.terms) {
      const { width } = kernel;
      const part = this.#scratch.get(width) ?? new Block(capacity, width);
      this.#scratch.set(width, part);
      part.load(source, count);
      kernel.weigh(part);
      for (let i = 0; i < count; i++) {
        if (part.weighed[i] === 0) block.leave(i);
        for (let entry = i * width; entry < (i + 1) * width; entry++) {
          weights[i * this.width + part.vertices[entry] - 1] += share * part.weights[entry];
        }
      }
    }
  }
}

export function mixtureCost(
  price: UnitPrices,
  n: number,
  shareBits: number,
  parts: readonly SystemCost[],
): SystemCost {
  const total = (of: (part: SystemCost) => number): number =>
    parts.reduce((sum, part) => sum + of(part), 0);
  const support = Math.max(
    1,
    Math.min(
      n,
      total((part) => part.support),
    ),
  );
  const weightBits = total((part) => part.support * part.weightBits) / support + shareBits;
  const combining = 0.3 * n * parts.length + 10 * support * price.multiplication(weightBits);
  return {
    build: total((part) => part.build + 5 + price.gcd(shareBits) / 20),
    support,
    weightBits,
    commonBits: total((part) => part.commonBits) + shareBits,
    exactPoint: total((part) => part.exactPoint) + combining,
    floatSetup: total((part) => part.floatSetup),
    floatPoint: total((part) => part.floatPoint + 0.004 * part.support) + 0.002 * n,
    gkzVector: total((part) => part.gkzVector) + combining,
  };
}
