import { checkList } from "../arguments.js";
import { badInput } from "../errors.js";
import { lcm } from "../numbers/integers.js";
import { Rational, type RationalLike } from "../numbers/rational.js";
import { type Location, place, type Placement } from "../polygons/placement.js";
import { type Point, positionAlong } from "../polygons/point.js";
import type { Polygon } from "../polygons/polygon.js";
import { Printable } from "../printable.js";
import type { Rule } from "../systems/rule.js";
import type { Region, Segment } from "../triangulations/parsingTree.js";

/** The word x0 x1 ... xr q1 ... qr of the free barycentric algebra. */
export interface NormalForm {
  readonly vertices: readonly number[];
  readonly operators: readonly Rational[];
}

export function checkValueCount(n: number, values: ArrayLike<unknown>): void {
  if (values.length !== n) {
    throw badInput(`Interpolation takes one value per vertex: ${n}, not ${values.length}.`);
  }
}

/** One point in one system. Outside the polygon, all that depends on weights is null. */
export class Coordinates extends Printable {
  /** The given point, or where it was snapped to. */
  readonly point: Point;
  readonly location: Location;
  readonly snapped: boolean;
  readonly #polygon: Polygon;
  readonly #rule: Rule;
  readonly #placement: Placement;
  #weights?: readonly Rational[] | null;

  /** @internal */
  constructor(polygon: Polygon, rule: Rule, point: Point, tolerance: Rational) {
    super();
    this.#polygon = polygon;
    this.#rule = rule;
    this.#placement = place(polygon, point, tolerance);
    ({ point: this.point, location: this.location, snapped: this.snapped } = this.#placement);
  }

  /** An edge that has the point on its outer side. */
  get violatedEdge(): Segment | null {
    return this.location === "OUTSIDE" ? this.#placement.edge : null;
  }

  /** One weight per vertex. Null for an irrational system. */
  get exact(): readonly Rational[] | null {
    return this.#rule.isExact ? this.#weigh() : null;
  }

  get weights(): number[] | null {
    return this.#weigh()?.map((weight) => weight.toNumber()) ?? null;
  }

  /** Chordal systems only: every region that holds the point, in pre-order. */
  get regions(): Region[] | null {
    if (this.location === "OUTSIDE") return null;
    return this.#rule.locator?.regionsHolding(this.#placement.probe) ?? null;
  }

  get normalForm(): NormalForm | null {
    if (!this.exact) return null;
    const { parts } = asParts(this.exact);
    const vertices = parts.flatMap((part, index) => (part > 0n ? [index + 1] : []));
    let soFar = 0n;
    const operators = vertices.map((vertex) =>
      Rational.of(parts[vertex - 1], (soFar += parts[vertex - 1])),
    );
    return { vertices, operators: operators.slice(1) };
  }

  /** The weighted sum of one value per vertex. */
  interpolate(given: readonly RationalLike[]): Rational | null {
    const values = checkList(given, "an array of one value per vertex").map((value) =>
      Rational.from(value),
    );
    checkValueCount(this.#polygon.n, values);
    if (!this.exact) return null;
    const { parts, whole } = asParts(this.exact);
    const terms = values.map((value, index) => value.times(parts[index]));
    return Rational.sum(terms).over(Rational.of(whole));
  }

  toJSON(): object {
    const { point, location, snapped, violatedEdge, exact, weights } = this;
    return { point, location, snapped, violatedEdge, exact, weights };
  }

  #weigh(): readonly Rational[] | null {
    if (this.location === "OUTSIDE") return null;
    const { edge, probe } = this.#placement;
    return (this.#weights ??= edge
      ? weightsOnEdge(this.#polygon, edge, this.point)
      : this.#rule.weigh(probe));
  }
}

/** A boundary point is a combination of the vertices in only one way. */
export function weightsOnEdge(
  { n, vertices }: Polygon,
  [from, to]: Segment,
  point: Point,
): Rational[] {
  const position = positionAlong(vertices[from - 1], vertices[to - 1], point);
  const weights = new Array<Rational>(n).fill(Rational.ZERO);
  weights[from - 1] = Rational.ONE.minus(position);
  weights[to - 1] = position;
  return weights;
}

/** Weights share most of their denominators' factors, so sums stay short over the common one. */
function asParts(weights: readonly Rational[]): { parts: bigint[]; whole: bigint } {
  const whole = weights.reduce((common, weight) => lcm(common, weight.bottom), 1n);
  return { parts: weights.map(({ top, bottom }) => top * (whole / bottom)), whole };
}
