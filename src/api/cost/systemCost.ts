import type { PolygonSize } from "../../catalogue/savedPolygons.js";
import { enforce, LIMITS } from "../../core/limits.js";
import { bitLength } from "../../core/numbers/integers.js";
import type { Rational } from "../../core/numbers/rational.js";
import type { CoordinateSystemInput, WeightedSystemInput } from "../coordinates/systemInput.js";
import * as price from "./prices.js";

export interface SystemCost {
  readonly build: number;
  /** The most weights other than 0 that a point has. */
  readonly support: number;
  /** The size of one exact weight, and of the weights' common denominator. */
  readonly weightBits: number;
  readonly commonBits: number;
  readonly exactPoint: number;
  readonly floatSetup: number;
  readonly floatPoint: number;
  readonly gkzVector: number;
}

export function bitsOf(values: readonly Rational[]): number {
  let union = 0n;
  for (const { top, bottom } of values) union |= (top < 0n ? -top : top) | bottom;
  return bitLength(union);
}

/** A bound on the size of a sum of these numbers. */
export function bitsOfSum(values: readonly Rational[]): number {
  const denominators = new Set(values.map(({ bottom }) => bottom));
  return [...denominators].reduce((bits, bottom) => bits + bitLength(bottom), bitsOf(values));
}

interface Size extends PolygonSize {
  readonly pointBits: number;
}

function chordal({ n, bits, pointBits }: Size): SystemCost {
  const areaBits = 2 * bits + 2;
  return {
    build: price.rank(n) + 8 * price.pass(n),
    support: 3,
    weightBits: areaBits + pointBits,
    commonBits: areaBits + pointBits,
    exactPoint: 12 * n * price.multiplication(bits + pointBits),
    floatSetup: 30 + n * Math.log2(n),
    floatPoint: 0.04,
    gkzVector: 10 * n * price.multiplication(bits),
  };
}

/** A point lies in `holders` triangles out of `shapes` times n; their counts have `countBits`. */
function symmetric(
  { n, bits, pointBits }: Size,
  shapes: number,
  holders: number,
  countBits: number,
  build: number,
): SystemCost {
  const areaBits = 2 * bits + 2;
  const weightBits = Math.ceil((3 * holders) / n) * areaBits + countBits + pointBits;
  const step = price.multiplication(Math.max(areaBits + pointBits, countBits));
  return {
    build: build + 0.01 * n * n,
    support: n,
    weightBits,
    commonBits: holders * areaBits + countBits + pointBits,
    exactPoint:
      30 * holders * step + 10 * n * price.multiplication(weightBits) + 0.002 * n * shapes,
    floatSetup: shapes * (1 + countBits / 100),
    floatPoint: 0.06 * n + 0.04 * holders + 0.001 * n * shapes,
    gkzVector: 8 * n * shapes * step,
  };
}

function smooth(n: number, weightBits: number, exactPoint: number): SystemCost {
  const floats = { floatSetup: 10 * n, floatPoint: 0.02 * n };
  return {
    build: 0,
    support: n,
    weightBits,
    commonBits: weightBits,
    exactPoint,
    ...floats,
    gkzVector: 0,
  };
}

function single(size: Size, input: CoordinateSystemInput): SystemCost {
  const { n, bits, pointBits } = size;
  const [allShapes, allHolders] = [n ** 2 / 6, n ** 3 / 24 + 1];
  if (input.chordal) return chordal(size);
  if (input.named === "WACHSPRESS") {
    const edgeBits = 2 * bits + 2 + pointBits;
    return smooth(n, n * edgeBits, n * (12 + 0.5 * n) * price.multiplication(edgeBits));
  }
  if (input.named === "MEAN_VALUE") {
    return smooth(n, 100, 150 * n * price.multiplication(2 * (bits + pointBits) + 200));
  }
  if (input.named) {
    return symmetric(size, allShapes, allHolders, 2 * n, 6 * allShapes * price.multiplication(n));
  }
  if (input.cdsMean === undefined) {
    return symmetric(
      size,
      Math.min(2 * n, allShapes),
      2 * n,
      16,
      price.rank(n) + price.orbit(n) + price.STATEMENT,
    );
  }
  // A bound on the orbits of one CDS; past the storable sizes, the field fails at once.
  const orbits = n > LIMITS.storedVertices.most ? 0 : 3 ** (n - 8);
  return symmetric(size, allShapes, allHolders, 32, price.STATEMENT + 2 * orbits * price.rank(n));
}

function mixed(
  n: number,
  terms: readonly WeightedSystemInput[],
  parts: readonly SystemCost[],
): SystemCost {
  const total = (of: (part: SystemCost) => number): number =>
    parts.reduce((sum, part) => sum + of(part), 0);
  const shareBits = bitsOfSum(terms.map(({ weight }) => weight));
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

/** Also enforces the limits on mixtures. */
export function systemCost(
  { n, bits }: PolygonSize,
  root: CoordinateSystemInput,
  pointBits: number,
): SystemCost {
  const size = { n, bits, pointBits };
  let terms = 0;
  const costOf = (input: CoordinateSystemInput, nesting: number): SystemCost => {
    if (!input.mixture) return single(size, input);
    enforce(LIMITS.mixtureNesting, nesting);
    enforce(LIMITS.mixtureTerms, (terms += input.mixture.length));
    return mixed(
      size.n,
      input.mixture,
      input.mixture.map(({ system }) => costOf(system, nesting + 1)),
    );
  };
  return costOf(root, 1);
}
