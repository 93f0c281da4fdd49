import { type PageRequest, pageSizeOf } from "../../catalogue/pages.js";
import type { PolygonSize } from "../../catalogue/savedPolygons.js";
import { enforce, LIMITS } from "../../core/limits.js";
import type { Rational } from "../../core/numbers/rational.js";
import type { Point } from "../../core/polygons/point.js";
import type { CoordinateSystemInput } from "../coordinates/systemInput.js";
import type { PolygonInput } from "../polygon/polygonInput.js";
import * as price from "./prices.js";
import { type Price, type Rules, type Scope, type Sizes } from "./rule.js";
import { bitsOf, bitsOfSum, type SystemCost, systemCost } from "./systemCost.js";

const DOUBLE_BITS = 64;

const bitsOfPoints = (points: readonly Point[]): number =>
  bitsOf(points.flatMap(({ x, y }) => [x, y]));

/** Also bounds finding a ring's corners. */
export function hullCost(points: readonly Point[]): number {
  return points.length * 120 * price.multiplication(2 * bitsOfPoints(points));
}

export function latticeCost({ n, bits }: PolygonSize): number {
  return n * (10 + 30 * price.multiplication(bits));
}

async function polygonPrice(input: PolygonInput, sizes: Sizes): Promise<Price> {
  const { size, reading } = await sizes.of(input);
  // It is read again to be refused in its place.
  if (!size) return { work: reading, yields: 0 };
  const volatile = input.saved !== undefined;
  return {
    work: reading + latticeCost(size) + (volatile ? price.STATEMENT : 0),
    scope: { ...size, numberBits: size.bits },
    volatile,
  };
}

function exactly(scope: Scope): SystemCost {
  return systemCost(scope, scope.system, scope.pointBits);
}

function placing({ n, bits, pointBits }: Scope): number {
  return 5 + 2 * price.gcd(pointBits) + 8 * n * price.multiplication(bits + pointBits);
}

function batchOf(scope: Scope, count: number): Price {
  enforce(LIMITS.batchPoints, count);
  return { scope: { count, pointBits: DOUBLE_BITS }, work: 0.01 * count + 3 * scope.n };
}

/** One run of the kernel. Points on diagonals or in slivers fall back to exact arithmetic. */
function run(scope: Scope, yields: number): Price {
  const { n, count } = scope;
  const { floatSetup, floatPoint, exactPoint } = exactly(scope);
  return {
    work: latticeCost(scope) + floatSetup + count * floatPoint,
    risk: count * (placing(scope) + exactPoint + n),
    yields,
  };
}

function weighing(cost: SystemCost): number {
  return cost.exactPoint + cost.support * (2 + cost.weightBits / 100);
}

/** Bringing the weights over one denominator. */
function summing(cost: SystemCost): number {
  return cost.support * (price.gcd(cost.weightBits) + 2 * price.multiplication(cost.commonBits));
}

export const GEOMETRY_RULES: Rules = {
  Query: {
    polygon: (_, { by }: { by: PolygonInput }, sizes) => polygonPrice(by, sizes),
    savedPolygons: async (_, page: PageRequest, sizes) => ({
      scope: {
        ...(await sizes.ofAnySaved()),
        count: pageSizeOf(page),
        read: price.STATEMENT,
        total: price.STATEMENT,
      },
      volatile: true,
    }),
  },
  Mutation: {
    polygonSave: async (_, { polygon }: { polygon: PolygonInput }, sizes) => {
      const found = await polygonPrice(polygon, sizes);
      return { ...found, work: 2 * (found.work ?? 0) + 3 * price.STATEMENT };
    },
    polygonDelete: () => ({ work: 3 * price.STATEMENT }),
  },
  SavedPolygon: {
    name: () => ({ work: LIMITS.nameLength.most * price.CHARACTER }),
    polygon: (scope) => ({ work: 100 + latticeCost(scope), scope: { numberBits: scope.bits } }),
  },
  Polygon: {
    // However long the common denominator, a vertex is no longer than its text.
    vertices: ({ n, bits }) => ({ yields: n, scope: { numberBits: Math.min(bits, 4_700) } }),
    sourcePositions: ({ n }) => ({ yields: n }),
    area: ({ bits }) => ({ work: price.fraction(2 * bits) }),
    areal: ({ bits }, { point }: { point: Point }) => ({
      work: price.fraction(8 * (Math.min(bits, 4_700) + bitsOfPoints([point]))),
    }),
    system: (scope, { by }: { by: CoordinateSystemInput }) => ({
      work: systemCost(scope, by, 0).build + scope.n,
      scope: { system: by, pointBits: 0 },
    }),
    svg: (scope, { points }: { points?: Point[] | null }) => {
      const { n } = scope;
      enforce(LIMITS.exactPoints, points?.length ?? 0);
      const perPoint = 30 + placing({ ...scope, pointBits: bitsOfPoints(points ?? []) });
      return {
        work: 150 + 40 * n + price.orbit(n) + latticeCost(scope) + (points?.length ?? 0) * perPoint,
      };
    },
  },
  Point: {
    x: ({ numberBits }) => ({ work: price.fraction(numberBits) }),
    y: ({ numberBits }) => ({ work: price.fraction(numberBits) }),
    xy: ({ numberBits }) => ({ work: 4 + numberBits / 50, yields: 2 }),
  },
  CoordinateSystem: {
    at: (scope, { points }: { points: Point[] }) => {
      enforce(LIMITS.exactPoints, points.length);
      const pointBits = bitsOfPoints(points);
      const work = points.length * placing({ ...scope, pointBits });
      // Snapping to a facing edge works on unreduced fractions.
      return {
        work,
        risk: 30 * work,
        yields: points.length,
        scope: { pointBits, numberBits: pointBits },
      };
    },
    batch: (scope, { xy }: { xy: Float64Array }) => batchOf(scope, Math.floor(xy.length / 2)),
    grid: (scope, { columns, rows }: { columns: number; rows: number }) =>
      batchOf(scope, Math.max(columns, 0) * Math.max(rows, 0)),
    gkzVector: (scope) => ({
      work: exactly(scope).gkzVector + scope.n * price.fraction(2 * scope.bits + 2 * scope.n),
      yields: scope.n,
    }),
  },
  Coordinates: {
    violatedEdge: () => ({ yields: 2 }),
    exact: (scope) => {
      const cost = exactly(scope);
      return {
        work: weighing(cost) + cost.support * price.fraction(cost.weightBits),
        yields: scope.n,
      };
    },
    weights: (scope) => {
      const cost = exactly(scope);
      return { work: weighing(cost) + cost.support * 20 * price.CHARACTER, yields: scope.n };
    },
    // At a vertex, a point can be in every region.
    regions: (scope) => ({ work: placing(scope), yields: scope.system.chordal ? scope.n - 2 : 0 }),
    normalForm: (scope) => {
      const cost = exactly(scope);
      return {
        work: weighing(cost) + summing(cost),
        scope: { count: cost.support, numberBits: cost.commonBits },
      };
    },
    interpolate: (scope, { values }: { values: Rational[] }) => {
      const cost = exactly(scope);
      const valueBits = Math.min(bitsOfSum(values) * scope.n, cost.support * bitsOf(values));
      return {
        work:
          weighing(cost) + summing(cost) + scope.n + price.fraction(cost.commonBits + valueBits),
      };
    },
  },
  NormalForm: {
    vertices: ({ count }) => ({ yields: count }),
    operators: ({ count, numberBits }) => ({
      work: count * price.fraction(numberBits),
      yields: count,
    }),
  },
  CoordinateBatch: {
    outside: (scope) => run({ ...scope, system: { chordal: {} } }, scope.count),
    weights: (scope) => run(scope, scope.count * scope.n),
    interpolate: (scope) => run(scope, scope.count),
    sparse: (scope) => {
      const found = run(scope, 1);
      // The entries take memory whether or not they are selected.
      return { ...found, work: (found.work ?? 0) + 0.2 * scope.count * exactly(scope).support };
    },
  },
  SparseWeights: {
    offsets: ({ count }) => ({ yields: count + 1 }),
    vertices: (scope) => ({ yields: scope.count * exactly(scope).support }),
    weights: (scope) => ({ yields: scope.count * exactly(scope).support }),
  },
};
