import { type Bounds, type Conditions, isWithin } from "./conditions.js";
import { Recurrence } from "./recurrence.js";
import { BARRED, cdsTraits, earTraits, targetTraits } from "./traits.js";

export type Dimension = "CDS" | "EARS" | "MAX_DEGREE" | "SYMMETRY" | "ORBIT_SIZE" | "HEIGHT";

/** The triangulations up to a height and a degree. A range of either is the difference of two layers. */
export interface Layer {
  readonly recurrence: Recurrence;
  readonly height: number;
  readonly sign: bigint;
}

/** Chooses the traits that a question names, and makes the recurrences that carry them. */
export class Layers {
  readonly carriesCds: boolean;
  readonly countsEars: boolean;
  #last: { maxDegree: number; recurrence: Recurrence }[] = [];

  constructor(
    readonly conditions: Conditions,
    groupBy: readonly Dimension[] = [],
  ) {
    this.carriesCds = conditions.cds !== undefined || groupBy.includes("CDS");
    this.countsEars = !conditions.ears.isAll || groupBy.includes("EARS");
  }

  /** Their signed sum is the triangulations within these bounds. */
  within(
    degrees: Pick<Bounds, "min" | "max"> = this.conditions.maxDegree,
    heights: Pick<Bounds, "min" | "max"> = this.conditions.height,
  ): Layer[] {
    const { n } = this.conditions;
    const ends = ({ min, max }: typeof degrees, least: number): [number, bigint][] =>
      min > least
        ? [
            [min - 1, -1n],
            [max, 1n],
          ]
        : [[max, 1n]];
    // A CDS shows its greatest degree itself.
    return ends(degrees, this.carriesCds ? n : Math.min(n - 3, 2)).flatMap(([maxDegree, outer]) =>
      ends(heights, Math.ceil(Math.log2(n - 1))).map(([height, inner]) => ({
        recurrence: this.#upTo(maxDegree),
        height,
        sign: outer * inner,
      })),
    );
  }

  /** Whether a whole triangulation with this code meets the conditions that the layers leave open. */
  accepts({ traits }: Recurrence, code: number): boolean {
    if (code === BARRED) return false;
    const { ears, cds } = traits.read(code);
    return (
      (ears === undefined || isWithin(this.conditions.ears, ears)) &&
      (!cds || isWithin(this.conditions.maxDegree, cds.at(-1) ?? 0))
    );
  }

  /** Bounds come in ascending pairs, so two are enough to keep. */
  #upTo(maxDegree: number): Recurrence {
    const known = this.#last.find((each) => each.maxDegree === maxDegree);
    if (known) return known.recurrence;
    const { n, cds } = this.conditions;
    const traits = cds
      ? targetTraits(n, cds)
      : this.carriesCds
        ? cdsTraits(n, maxDegree)
        : earTraits(n, this.countsEars, maxDegree);
    const recurrence = new Recurrence(n, traits, this.conditions);
    this.#last = [...this.#last.slice(-1), { maxDegree, recurrence }];
    return recurrence;
  }
}
