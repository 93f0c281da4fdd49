import fc from "fast-check";
import { expect, it } from "vitest";
import { CoordinateSystem, Polygon } from "../../src/core/index.js";
import { polygons } from "../support/arbitraries.js";

const text = ({ vertices }) => vertices.map(({ x, y }) => `${x} ${y}`).join(", ");
const square = Polygon.fromVertices([
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
]);

it("drops repeats, and says where each vertex came from", () => {
  const polygon = Polygon.fromVertices([
    [0, 0],
    [0, 0],
    [0, 2],
    ["4/2", 2],
    [2, "2.0"],
    [2, 0],
    [0, 0],
    [0, 0],
  ]);
  expect([polygon.sourcePositions, polygon.clockwise, `${polygon.area}`]).toEqual([
    [1, 3, 4, 6],
    true,
    "4",
  ]);
  expect(`${polygon.areal(1, 2, [1, 1])}`).toBe("-1");
});

it("accepts the vertices of a convex polygon in their two cyclic orders only", () => {
  fc.assert(
    fc.property(
      polygons(7).chain(({ vertices }) =>
        fc.tuple(
          fc.constant(vertices),
          fc.shuffledSubarray([...vertices.keys()], { minLength: vertices.length }),
        ),
      ),
      ([vertices, order]) => {
        const steps = new Set(
          order.map((index, i) => (index - order.at(i - 1) + order.length) % order.length),
        );
        const build = () => Polygon.fromVertices(order.map((index) => vertices[index]));
        if (steps.size === 1 && (steps.has(1) || steps.has(order.length - 1))) {
          expect(build().n).toBe(order.length);
        } else {
          expect(build).toThrow(
            expect.objectContaining({
              code: "INVALID_POLYGON",
              message: expect.stringContaining("hullOf"),
            }),
          );
        }
      },
    ),
    { numRuns: 500 },
  );
});

it("takes hulls counter-clockwise from the earliest corner", () => {
  const hull = Polygon.hullOf([
    [1, 1],
    [1, 0],
    [2, 2],
    [0, 0],
    [0, 2],
    [2, 0],
    [2, 2],
  ]);
  expect([text(hull), hull.sourcePositions]).toEqual(["2 2, 0 2, 0 0, 2 0", [3, 5, 4, 6]]);
  for (const flat of [
    [],
    [[1, 1]],
    [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
  ]) {
    expect(() => Polygon.hullOf(flat)).toThrow(/at least 3/);
  }
});

it("rounds regular polygons to the nearest doubles", () => {
  expect(text(Polygon.regular(4))).toBe("1 0, 0 1, -1 0, 0 -1");
  const { x, y } = Polygon.regular(6).vertices[2];
  expect([x.toNumber(), y.toNumber()]).toEqual([-0.5, Math.sqrt(3) / 2]);
  expect(Polygon.regular(1000).area.toNumber()).toBeCloseTo(500 * Math.sin(Math.PI / 500), 13);
});

it.each([
  [[1, -0.5], 0.5, "EDGE", "1 0"],
  [[1, -0.5], 0.4999, "OUTSIDE", "1 -1/2"],
  [[5, 6], 5, "VERTEX", "2 2"],
  [[5, 6], 4.9, "OUTSIDE", "5 6"],
  [[1, -2e-14], undefined, "EDGE", "1 0"],
  [[1, -2.1e-14], undefined, "OUTSIDE", "1 -21/1000000000000000"],
])("takes %j with tolerance %s to the %s", (given, tolerance, location, point) => {
  const system = CoordinateSystem.wachspress(square);
  const result = system.at(given, { tolerance });
  expect([result.location, text({ vertices: [result.point] }), result.snapped]).toEqual([
    location,
    point,
    location !== "OUTSIDE",
  ]);
  expect(system.batch(given, { tolerance }).outside()).toHaveLength(location === "OUTSIDE" ? 1 : 0);
});
