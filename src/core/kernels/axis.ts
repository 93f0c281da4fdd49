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

/** A local coordinate's own value, and not its decimal spelling; to 200 binary places. */
function binary(local: number): Rational {
  return Rational.of(BigInt(Math.round(local * 2 ** 200)), 1n << 200n);
}

/** Within this many polygon sizes of the origin, a double is as good as its decimal spelling. */
const NEAR = 32;

/** Maps one coordinate so that the polygon spans at most -1..1, exactly but for the last rounding. */
export class Axis {
  readonly scale: Rational;
  /** Where the span's upper end goes; its centre goes to 0. */
  readonly end: number;
  /** True if (value - origin) * factor will do. */
  readonly isNear: boolean;
  readonly origin: number;
  readonly factor: number;
  /** A bound on the error of `localize`, in units of 2^-53. */
  readonly error: number;
  readonly #centre: Rational;
  /** The exact centre, less `origin`. NaN if the span is beyond what doubles can map. */
  readonly #remainder: number;

  constructor([least, greatest]: Span, magnitude: number, mirrored: boolean) {
    this.scale = powerOfTwo(1 - magnitude).times(Rational.of(mirrored ? -1n : 1n));
    this.#centre = least.plus(greatest).over(Rational.of(2n));
    this.end = this.exactly(greatest);
    this.factor = this.scale.toNumber();
    this.origin = this.#centre.toNumber();
    const offset = Math.abs(this.exactly(Rational.ZERO));
    const inRange = Math.abs(magnitude) < 900 && offset < 2 ** 50;
    this.isNear = inRange && offset < NEAR;
    this.error = this.isNear ? 2 * offset + 2 : 4;
    this.#remainder = inRange
      ? this.#centre.minus(Rational.from(this.origin)).toNumber() + decimalResidual(this.origin)
      : NaN;
  }

  exactly(value: Rational): number {
    return value.minus(this.#centre).times(this.scale).toNumber();
  }

  /** What rounding took from `exactly(value)`, which gave `local`. */
  rest(value: Rational, local: number): number {
    return value.minus(this.#centre).times(this.scale).minus(binary(local)).toNumber();
  }

  /** The value that a local coordinate stands for. */
  inverse(local: number): Rational {
    return binary(local).over(this.scale).plus(this.#centre);
  }

  /** Reads the value as its decimal spelling. */
  localize(value: number): number {
    if (this.isNear) return (value - this.origin) * this.factor;
    const local = (value - this.origin + (decimalResidual(value) - this.#remainder)) * this.factor;
    return Number.isNaN(local) && Number.isFinite(value)
      ? this.exactly(Rational.from(value))
      : local;
  }
}
