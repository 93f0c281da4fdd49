import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import * as core from "../../src/core/index.js";
import * as formats from "../../src/formats/index.js";

const { AtlasError, CoordinateSystem, Orbit, ParsingTree, Polygon, Rational, Triangulation } = core;
const ring = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
];
const polygon = Polygon.fromVertices(ring);
const triangulation = Triangulation.fromChords(4, [[1, 3]]);
const orbit = Orbit.of(triangulation);
const tree = new ParsingTree(triangulation);
const system = CoordinateSystem.chordal(polygon, triangulation);
const half = Rational.from("2/4");
const INSTANCES = {
  rational: half,
  polygon,
  triangulation,
  orbit,
  tree,
  system,
  coordinates: system.at([1, 0.5]),
  batch: system.batch([1, 0.5]),
};

const WRONG = [
  undefined,
  null,
  true,
  NaN,
  -1,
  2.5,
  4n,
  "",
  "four",
  Symbol("s"),
  () => 1,
  {},
  Object.create(null),
  [],
  [undefined],
  [null, null],
  [[1, 3]],
  [[null]],
  ["a", "b", "c", "d"],
  new Array(4),
  [{}],
  [Symbol("s")],
  new Set([1]),
  new Float64Array(1),
  new Date(0),
];
/** Among these are good arguments for each place, so that the checks behind the first are reached. */
const RIGHT = [
  4,
  1,
  "T4.0",
  [1, 1],
  ring,
  [1, 2, 3, 4],
  [orbit],
  [{ weight: 1, system }],
  ...Object.values(INSTANCES).slice(0, 5),
];

const methodsOf = (owner, holder = owner) =>
  Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name, { value }]) => [name, (...args) => value.apply(owner, args)]);

const CALLS = [
  ...Object.entries({ ...core, ...formats }).flatMap(([name, value]) =>
    /^[A-Z]/.test(name)
      ? [
          [`new ${name}`, (...args) => new value(...args)],
          ...methodsOf(value).map(([method, call]) => [`${name}.${method}`, call]),
        ]
      : [[name, value]],
  ),
  ...Object.entries(INSTANCES).flatMap(([name, instance]) =>
    methodsOf(instance, Object.getPrototypeOf(instance)).map(([method, call]) => [
      `${name}.${method}`,
      call,
    ]),
  ),
];

it("finds the functions to try", () => expect(CALLS.length).toBeGreaterThan(70));

it.each(CALLS)(
  "%s answers wrong types with an AtlasError that says what it wanted",
  (_name, call) => {
    const faults = new Set();
    const attempt = (...args) => {
      try {
        const result = call(...args);
        if (
          typeof result === "string" &&
          /undefined|NaN|\[object/.test(result) &&
          !args.flat().some(Number.isNaN)
        ) {
          faults.add(result);
        }
      } catch (error) {
        if (!(error instanceof AtlasError) || /undefined|\[object/.test(error.message)) {
          faults.add(`${inspect(args, { depth: 1 })}: ${error.message}`);
        }
      }
    };
    for (const wrong of WRONG) {
      attempt(wrong);
      for (const right of RIGHT) {
        attempt(wrong, right);
        attempt(right, wrong);
      }
      attempt(polygon, triangulation, wrong);
      attempt(1, 2, wrong);
    }
    expect([...faults].slice(0, 3)).toEqual([]);
  },
);

it.each([
  [() => system.batch([null, 0.5]), /xy\[0\] is null, not a number/],
  [() => system.batch([[1, 1]]), /Flatten/],
  [() => system.batch([1, 1]).interpolate([0, 0, true, 0]), /values\[2\] is true/],
  [() => system.batch([1, 1]).weights(new Int32Array(4)), /Float64Array/],
  [() => system.at(1, 1), /a point, as \[x, y\]/],
  [() => system.at([1, 1], 0.1), /tolerance/],
  [
    () => CoordinateSystem.chordal(polygon, [[1, 3]]),
    /a Triangulation, as from Triangulation.fromChords/,
  ],
  [() => Triangulation.all("6"), /whole number/],
  [() => Triangulation.fromRank(6, true), /a rank/],
  [() => Triangulation.fromDegrees([3, 1, 3, 1, 3, 1]), /quiddity/],
])("refuses %s", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: "AtlasError", message: expect.stringMatching(message) }),
  );
});

describe("results", () => {
  it("compare as numbers, and join as text", () => {
    const [ten, nine] = [Rational.from(10), Rational.from(9)];
    expect([ten < nine, ten > nine, +half, `${half}`, "" + half]).toEqual([
      false,
      true,
      0.5,
      "1/2",
      "1/2",
    ]);
    expect(`${half.plus(1).times("2/3")}`).toBe("1");
  });

  it("serialize as what they mean", () => {
    const json = (value) => JSON.parse(JSON.stringify(value));
    expect(json(INSTANCES.coordinates)).toEqual({
      point: { x: "1", y: "1/2" },
      location: "INTERIOR",
      snapped: false,
      violatedEdge: null,
      exact: ["1/2", "1/4", "1/4", "0"],
      weights: [0.5, 0.25, 0.25, 0],
    });
    expect(json(orbit)).toEqual({
      representative: { n: 4, rank: "0", chords: [[1, 3]], degrees: [1, 0, 1, 0] },
      size: 2,
      symmetry: "D2",
    });
    expect(Polygon.fromVertices(json(polygon).vertices).area.toString()).toBe("4");
    expect(json(system)).toMatchObject({ kind: "chordal", triangulation: { chords: [[1, 3]] } });
    expect(json(INSTANCES.batch)).toMatchObject({ count: 1 });
    expect(json(new AtlasError("NOT_FOUND", "Gone."))).toMatchObject({
      code: "NOT_FOUND",
      message: "Gone.",
    });
  });

  it("are logged as what they mean", () => {
    expect(inspect(Rational.of(2n, 4n))).toBe("1/2");
    expect(inspect(INSTANCES.coordinates)).toMatch(
      /^Coordinates .*exact: \[ 1\/2, 1\/4, 1\/4, 0 \]/s,
    );
    expect(inspect(core.flipsOf(triangulation))).toMatch(
      /result: Triangulation .*chords: \[ \[ 2, 4 \] \]/s,
    );
    for (const instance of Object.values(INSTANCES)) {
      expect(inspect(instance)).not.toMatch(/top|splits|lattice|Getter/);
    }
  });
});
