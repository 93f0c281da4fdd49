import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  CoordinateSystem,
  Orbit,
  ParsingTree,
  Polygon,
  Rational,
  Triangulation,
} from "../../src/core/index.js";
import { permuteByVertex } from "../../src/core/triangulations/dihedral.js";
import { pointsOf, polygons, polygonsWithPoint, seeds, SYSTEMS } from "../support/arbitraries.js";
import {
  chordalWeights,
  combination,
  meanOf,
  range,
  triangulationsOf,
} from "../support/reference.js";

const texts = (values) => values.map(String);
const onParabola = (n) => Polygon.fromVertices(range(1, n).map((i) => [i, i * i]));

function expectCoordinatesOf(point, { vertices }, weights) {
  expect(weights.every((weight) => weight.sign >= 0)).toBe(true);
  const { x, y } = combination(vertices, weights);
  expect(texts([Rational.sum(weights), x, y])).toEqual(texts([1, point.x, point.y]));
}

function expectNear(actual, expected) {
  expect(Math.max(...actual.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(1e-12);
}

describe.each(Object.entries(SYSTEMS))("%s", (name, build) => {
  const isExact = name !== "meanValue" && name !== "gibbs";
  const isAffine = name !== "meanValue";

  it("is a non-negative partition of unity with linear precision", () => {
    fc.assert(
      fc.property(polygonsWithPoint(14), seeds, ([polygon, point], seed) => {
        const { exact, weights } = build(polygon, seed).at(point);
        if (isExact) return expectCoordinatesOf(point, polygon, exact);
        expect([exact, weights.every((weight) => weight >= 0)]).toEqual([null, true]);
        const { x, y } = combination(
          polygon.vertices,
          weights.map((weight) => Rational.from(weight)),
        );
        expectNear(
          [weights.reduce((a, b) => a + b), x.toNumber(), y.toNumber()],
          [1, point.x.toNumber(), point.y.toNumber()],
        );
      }),
    );
  });

  it("is linear along edges, and tends to that from inside", () => {
    fc.assert(
      fc.property(polygons(), seeds, fc.nat(), fc.nat(8), (polygon, seed, edge, eighths) => {
        const { n, vertices } = polygon;
        const parts = vertices.map((_, i) =>
          Rational.from(i === edge % n ? 1 - eighths / 8 : i === (edge + 1) % n ? eighths / 8 : 0),
        );
        const hair = Rational.from("1e-30");
        const nudged = parts.map((part) =>
          part.plus(hair).over(Rational.ONE.plus(hair.times(Rational.from(n)))),
        );
        const system = build(polygon, seed);
        const expected = parts.map((part) => part.toNumber());
        expect(system.at(combination(vertices, parts)).weights).toEqual(expected);
        expectNear(system.at(combination(vertices, nudged)).weights, expected);
      }),
    );
  });

  it(`is invariant under ${isAffine ? "affine maps" : "similarities"}`, () => {
    const entry = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(
        polygonsWithPoint(),
        seeds,
        fc.tuple(entry, entry, entry, entry, entry),
        ([polygon, point], seed, [a, b, ...rest]) => {
          const [c, d] = isAffine ? rest : rest[0] < 0 ? [b, -a] : [-b, a];
          fc.pre(a * d !== b * c);
          const row = (p, u, v) =>
            Rational.sum([
              p.x.times(Rational.from(u)),
              p.y.times(Rational.from(v)),
              Rational.from(`${rest[2]}/7`),
            ]);
          const map = (p) => ({ x: row(p, a, b), y: row(p, c, d) });
          const before = build(polygon, seed).at(point);
          const after = build(Polygon.fromVertices(polygon.vertices.map(map)), seed).at(map(point));
          if (isExact) expect(texts(after.exact)).toEqual(texts(before.exact));
          else expectNear(after.weights, before.weights);
        },
      ),
    );
  });
});

it.each(range(3, 10))(
  "every chordal system of the %i-gon is right on chords, edges and vertices",
  (n) => {
    const polygon = onParabola(n);
    const centreOf = (corners) =>
      combination(
        corners.map((v) => polygon.vertices[v - 1]),
        corners.map(() => Rational.from(`1/${corners.length}`)),
      );
    for (const t of Triangulation.all(n)) {
      const system = CoordinateSystem.chordal(polygon, t);
      const { regions } = new ParsingTree(t);
      for (const face of [
        ...range(1, n).flatMap((v) => [[v], [v, (v % n) + 1]]),
        ...t.chords,
        ...t.triangles,
      ]) {
        const result = system.at(centreOf(face));
        expect(`${result.exact}`).toBe(
          `${range(1, n).map((v) => (face.includes(v) ? Rational.from(`1/${face.length}`) : 0))}`,
        );
        const holders = regions.filter(({ vertices }) => face.every((v) => vertices.includes(v)));
        expect(`${result.regions.map(({ word }) => word)}`).toBe(
          `${holders.map(({ word }) => word)}`,
        );
      }
    }
  },
);

it.each(range(3, 9))("the Catalan mean of the %i-gon is the brute-force mean", (n) => {
  const all = triangulationsOf(range(1, n));
  for (const polygon of [onParabola(n), Polygon.regular(n)]) {
    const system = CoordinateSystem.catalanMean(polygon);
    const sample = fc.sample(pointsOf(polygon), polygon.lattice.bits < 20 ? 20 : 2);
    for (const point of sample) {
      const expected = meanOf(
        all.map((triangles) => chordalWeights(polygon.vertices, triangles, point)),
      );
      expect(texts(system.at(point).exact)).toEqual(texts(expected));
    }
    expect(texts(system.gkzVector)).toEqual(
      texts(
        meanOf(
          [...Triangulation.all(n)].map((t) => CoordinateSystem.chordal(polygon, t).gkzVector),
        ),
      ),
    );
  }
});

describe("cartographic coordinates", () => {
  it("are the mean over the orbit", () => {
    fc.assert(
      fc.property(polygonsWithPoint(14), seeds, ([polygon, point], seed) => {
        const { members } = Orbit.of(Triangulation.fromSeed(polygon.n, seed));
        const expected = meanOf(
          members.map((t) => chordalWeights(polygon.vertices, t.triangles, point)),
        );
        expect(texts(SYSTEMS.cartographic(polygon, seed).at(point).exact)).toEqual(texts(expected));
      }),
    );
  });

  it("follow any dihedral renumbering", () => {
    const elements = fc.record({ rotation: fc.integer(), reflect: fc.boolean() });
    fc.assert(
      fc.property(polygonsWithPoint(), seeds, elements, ([polygon, point], seed, element) => {
        const renumbered = Polygon.fromVertices(permuteByVertex(polygon.vertices, element));
        const [before, after] = [polygon, renumbered].map((each) =>
          texts(SYSTEMS.cartographic(each, seed).at(point).exact),
        );
        expect(after).toEqual(permuteByVertex(before, element));
      }),
    );
  });
});

it("mean value coordinates follow the formula with angles", () => {
  const polygon = onParabola(5);
  const spokes = polygon.vertices.map(({ x, y }) => [x.toNumber() - 3, y.toNumber() - 11]);
  const half = (i) =>
    Math.tan(
      (Math.atan2(...spokes[(i + 1) % 5].toReversed()) -
        Math.atan2(...spokes[i % 5].toReversed())) /
        2,
    );
  const parts = spokes.map((spoke, i) => (half(i + 4) + half(i)) / Math.hypot(...spoke));
  const whole = parts.reduce((a, b) => a + b);
  expectNear(
    CoordinateSystem.meanValue(polygon).at([3, 11]).weights,
    parts.map((part) => part / whole),
  );
});

it("the normal form evaluates to the point, and interpolation reproduces affine functions", () => {
  fc.assert(
    fc.property(polygonsWithPoint(), seeds, ([polygon, point], seed) => {
      const result = SYSTEMS.mixture(polygon, seed).at(point);
      const [first, ...rest] = result.normalForm.vertices.map(
        (vertex) => polygon.vertices[vertex - 1],
      );
      const word = result.normalForm.operators.reduce(
        (soFar, q, k) => combination([soFar, rest[k]], [Rational.ONE.minus(q), q]),
        first,
      );
      expect(texts([word.x, word.y])).toEqual(texts([point.x, point.y]));
      expect(`${result.interpolate(polygon.vertices.map(({ x, y }) => x.minus(y)))}`).toBe(
        `${point.x.minus(point.y)}`,
      );
    }),
  );
});
