import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rational } from "../../src/core/index.js";
import { decimalResidual } from "../../src/core/numbers/decimalResidual.js";
import { bitLength, gcd, squareRoot } from "../../src/core/numbers/integers.js";

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const big = fc.nat(2500).chain((bits) => fc.bigInt({ min: 0n, max: 1n << BigInt(bits) }));

function binaryValue(double) {
  let doublings = 0n;
  for (; !Number.isInteger(double); double *= 2) doublings++;
  return Rational.of(BigInt(double), 1n << doublings);
}

describe("Rational", () => {
  it.each([
    ["3/8", "3/8"],
    ["0.375", "3/8"],
    ["3.75e-1", "3/8"],
    [0.1, "1/10"],
    ["-6/4", "-3/2"],
    [" +.5 ", "1/2"],
    ["−2", "-2"],
    ["5.", "5"],
    ["1E3", "1000"],
    [-0, "0"],
    ["-0/7", "0"],
    [1e21, "1000000000000000000000"],
  ])("reads %j as %s", (input, text) => {
    expect(Rational.from(input).toString()).toBe(text);
  });

  it.each(["", ".", "1/0", "1,5", "0x10", "1e", "NaN", "1/2/3", "1 2", NaN, Infinity])(
    "refuses %j",
    (input) => {
      expect(() => Rational.from(input)).toThrow(
        expect.objectContaining({ code: "BAD_USER_INPUT" }),
      );
    },
  );

  it("gives back every double", () => {
    fc.assert(
      fc.property(finite, (double) => Object.is(Rational.from(double).toNumber(), double + 0)),
      { numRuns: 3000 },
    );
  });

  it("rounds as reading a decimal does", () => {
    const decimals = fc.tuple(
      fc.bigInt({ min: 1n, max: 10n ** 30n }),
      fc.integer({ min: -360, max: 270 }),
    );
    fc.assert(
      fc.property(decimals, ([digits, exponent]) => {
        expect(Rational.from(`${digits}e${exponent}`).toNumber()).toBe(
          Number(`${digits}e${exponent}`),
        );
      }),
      { numRuns: 3000, examples: [[[2n ** 53n + 1n, 0]], [[2n ** 53n + 3n, 0]]] },
    );
  });

  it("stays finite, and never gives -0", () => {
    expect(Rational.from("-1e400").toNumber()).toBe(-Number.MAX_VALUE);
    expect(Rational.from("-1e-400").toNumber()).toBe(0);
  });
});

describe("integers", () => {
  it("gcd agrees with Euclid", () => {
    const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
    fc.assert(
      fc.property(big, big, big, (a, b, c) => gcd(-a * c, b * c) === euclid(a * c, b * c)),
      { numRuns: 2000 },
    );
  });

  it("takes roots and lengths", () => {
    fc.assert(
      fc.property(big, (value) => {
        const root = squareRoot(value);
        expect(root * root <= value && value < (root + 1n) ** 2n).toBe(true);
        expect(bitLength(value)).toBe(value === 0n ? 0 : value.toString(2).length);
      }),
    );
  });
});

it("decimalResidual is the gap between a double and its spelling", () => {
  const doubles = fc.tuple(
    fc.noBias(fc.double({ min: 1e-5, max: 1e11, noNaN: true })),
    fc.integer({ min: 8, max: 17 }),
    fc.constantFrom(1, -1),
  );
  const samples = fc
    .sample(doubles, 5000)
    .map(([value, digits, sign]) => sign * Number(value.toPrecision(digits)));
  const decided = samples.filter((value) => !Number.isNaN(decimalResidual(value)));
  expect(decided.length).toBeGreaterThan(4900);
  for (const value of decided) {
    const expected = Rational.from(value).minus(binaryValue(value)).toNumber();
    expect(Math.abs(decimalResidual(value) - expected)).toBeLessThan(Math.abs(value) * 1e-29);
  }
});
