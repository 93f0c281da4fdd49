import { checkList, expected, isRecord } from "../arguments.js";
import { badInput } from "../errors.js";
import { enforce, LIMITS } from "../limits.js";
import { INSPECT } from "../printable.js";
import { abs, bitLength, gcd, lcm, signOf } from "./integers.js";
import { readFraction } from "./spelling.js";

/** A Rational, an integer, its text, or a double, which means its decimal spelling. */
export type RationalLike = Rational | bigint | number | string;

/**
 * An exact fraction. Reducing costs far more than the arithmetic, so it waits until the terms are
 * read: `numerator`, `denominator` and `toString` give lowest terms.
 */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  private constructor(
    /** @internal Not reduced. */
    public top: bigint,
    /** @internal Positive, and not reduced. */
    public bottom: bigint,
  ) {
    if (typeof top !== "bigint" || typeof bottom !== "bigint") {
      throw badInput('Make a Rational with Rational.from("3/8") or Rational.of(3n, 8n).');
    }
  }

  #reduced = false;

  static of(numerator: bigint, denominator = 1n): Rational {
    if (typeof numerator !== "bigint" || typeof denominator !== "bigint") {
      throw expected(
        "bigints, as in Rational.of(3n, 8n)",
        typeof numerator === "bigint" ? denominator : numerator,
      );
    }
    if (denominator === 0n) throw badInput("A fraction cannot have the denominator 0.");
    return denominator < 0n
      ? new Rational(-numerator, -denominator)
      : new Rational(numerator, denominator);
  }

  static from(value: RationalLike): Rational {
    if (value instanceof Rational) return value;
    if (typeof value === "bigint") return new Rational(value, 1n);
    if (typeof value !== "number" && typeof value !== "string" && !spellsItself(value)) {
      throw expected('a number, a bigint, a Rational or text such as "3/8"', value);
    }
    return new Rational(...readFraction(String(value)));
  }

  /** Adds in a balanced tree, which keeps the operands of each product of like size. */
  static sum(values: readonly RationalLike[]): Rational {
    const terms = checkList(values, "an array of numbers to add");
    const between = (from: number, to: number): Rational => {
      if (to - from === 1) return Rational.from(terms[from]);
      const middle = (from + to) >> 1;
      return between(from, middle).plus(between(middle, to));
    };
    return terms.length === 0 ? Rational.ZERO : between(0, terms.length);
  }

  get numerator(): bigint {
    return this.#reduce().top;
  }

  get denominator(): bigint {
    return this.#reduce().bottom;
  }

  get sign(): number {
    return signOf(this.top);
  }

  plus(value: RationalLike): Rational {
    const other = Rational.from(value);
    if (other.top === 0n) return this;
    if (this.top === 0n) return other;
    if (this.bottom === other.bottom) return new Rational(this.top + other.top, this.bottom);
    return new Rational(
      this.top * other.bottom + other.top * this.bottom,
      this.bottom * other.bottom,
    );
  }

  minus(value: RationalLike): Rational {
    const other = Rational.from(value);
    return this.plus(new Rational(-other.top, other.bottom));
  }

  times(value: RationalLike): Rational {
    const other = Rational.from(value);
    return new Rational(this.top * other.top, this.bottom * other.bottom);
  }

  over(value: RationalLike): Rational {
    const other = Rational.from(value);
    return Rational.of(this.top * other.bottom, this.bottom * other.top);
  }

  abs(): Rational {
    return new Rational(abs(this.top), this.bottom);
  }

  /** -1, 0 or 1. */
  compare(value: RationalLike): number {
    const other = Rational.from(value);
    return signOf(this.top * other.bottom - other.top * this.bottom);
  }

  toString(): string {
    return this.denominator === 1n ? `${this.top}` : `${this.top}/${this.bottom}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** `<` and arithmetic see the nearest double; `+` and templates see the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.toNumber() : this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** The nearest finite double, ties to even; never -0. */
  toNumber(): number {
    const size = abs(this.top);
    if (size <= SAFE && this.bottom <= SAFE) return Number(this.top) / Number(this.bottom);
    return this.sign * nearestDouble(size, this.bottom) + 0;
  }

  #reduce(): this {
    if (!this.#reduced) {
      const divisor = gcd(this.top, this.bottom);
      this.top /= divisor;
      this.bottom /= divisor;
      this.#reduced = true;
    }
    return this;
  }
}

/** Such as a number of another library. */
function spellsItself(value: unknown): boolean {
  return (
    isRecord(value) &&
    typeof value.toString === "function" &&
    value.toString !== Object.prototype.toString
  );
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_EXPONENT = -1074;

function nearestDouble(top: bigint, bottom: bigint): number {
  const divide = (exponent: number): bigint => {
    const dividend = exponent < 0 ? top << BigInt(-exponent) : top;
    const divisor = exponent > 0 ? bottom << BigInt(exponent) : bottom;
    const quotient = dividend / divisor;
    const excess = 2n * (dividend - quotient * divisor) - divisor;
    return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
  };
  let exponent = Math.max(bitLength(top) - bitLength(bottom) - 53, LEAST_EXPONENT);
  let mantissa = divide(exponent);
  if (mantissa > SAFE + 1n) mantissa = divide(++exponent);
  // In two factors, since neither half can underflow.
  const half = exponent >> 1;
  return Math.min(Number(mantissa) * 2 ** half * 2 ** (exponent - half), Number.MAX_VALUE);
}

/** The same numbers as integers over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.bottom === 0n) continue;
    denominator = lcm(denominator, value.denominator);
    enforce(LIMITS.denominatorBits, bitLength(denominator));
  }
  return { numerators: values.map(({ top, bottom }) => top * (denominator / bottom)), denominator };
}
