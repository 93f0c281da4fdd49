import { decimalResidual } from "../numbers/decimalResidual.js";
import { bitLength } from "../numbers/integers.js";
import { Rational } from "../numbers/rational.js";

/** The least and the greatest of a polygon's coordinates along one axis. */
export type Span = readonly [Rational, Rational];

export function spanOf(values: readonly Rational[]): Span {
  return [
    values.reduce((a, b) => (b.compare(a) < 0 ? b : a)),
    values.reduce((a, b) => (b.compare(a) > 0 ? b : a)),
  ];
}

/** An exponent e such that the span is at most 2^e long. */
export function magnitudeOf([least, greatest]: Span): number {
  const length = greatest.minus(least);
  const exponent = bitLength(length.top) - bitLength(length.bottom);
  return length.compare(powerOfTwo(exponent)) < 0 ? exponent : exponent + 1;
}

function powerOfTwo(exponent: number): Rational {
  const power = 1n << BigInt(Math.abs(exponent));
  return exponent < 0 ? Rational.of(1n, power) : Rational.of(power);
}

/** Within this many polygon sizes of the origin, a double is as good as its decimal spelling. */
const NEAR = 32;

/** Maps one coordinate so that the polygon spans at most -1..1, exactly but for the last rounding. */
export class Axis {
  /** A bound on the error of `localize`, in units of 2^-53. */
  readonly error: number;
  readonly scale: Rational;
  readonly #centre: Rational;
  readonly #route: "near" | "far" | "exact";
  readonly #factor: number;
  readonly #origin: number;
  /** The exact centre, less the double `origin`. */
  readonly #remainder: number;

  constructor([least, greatest]: Span, magnitude: number, mirrored: boolean) {
    this.scale = powerOfTwo(1 - magnitude).times(Rational.of(mirrored ? -1n : 1n));
    this.#centre = least.plus(greatest).over(Rational.of(2n));
    this.#factor = this.scale.toNumber();
    this.#origin = this.#centre.toNumber();
    this.#remainder =
      this.#centre.minus(Rational.from(this.#origin)).toNumber() + decimalResidual(this.#origin);
    const offset = this.#centre.times(this.scale).abs().toNumber();
    const inRange = Math.abs(magnitude) < 900 && offset < 2 ** 50;
    this.#route = !inRange ? "exact" : offset < NEAR ? "near" : "far";
    this.error = this.#route === "near" ? 2 * offset + 2 : 4;
  }

  exactly(value: Rational): number {
    return value.minus(this.#centre).times(this.scale).toNumber();
  }

  /** Maps `count` values, every second one from `start`, each read as its decimal spelling. */
  localize(xy: Float64Array, start: number, count: number, into: Float64Array): void {
    const origin = this.#origin;
    const factor = this.#factor;
    if (this.#route === "near") {
      for (let i = 0; i < count; i++) into[i] = (xy[start + 2 * i] - origin) * factor;
      return;
    }
    const remainder = this.#route === "far" ? this.#remainder : NaN;
    for (let i = 0; i < count; i++) {
      const value = xy[start + 2 * i];
      const local = (value - origin + (decimalResidual(value) - remainder)) * factor;
      into[i] = Number.isNaN(local) ? this.exactly(Rational.from(value)) : local;
    }
  }
}
