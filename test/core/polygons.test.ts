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

it("drops a last vertex that closes the ring but for rounding", () => {
  for (const n of [3, 7, 100]) {
    const ring = Array.from({ length: n + 1 }, (_, i) =>
      [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / n)),
    );
    expect(Polygon.fromVertices(ring).n).toBe(n);
  }
  const closedTo = (gap) =>
    Polygon.fromVertices([
      [0, 0],
      [1, 0],
      [1, 1],
      [-1, 1],
      [-gap, gap / 1e9],
    ]).n;
  expect([closedTo(0.99e-12), closedTo(1e-12)]).toEqual([4, 5]);
});

it("finds the corners of a ring with rounded points along its edges, from any start", () => {
  fc.assert(
    fc.property(polygons(), fc.integer({ min: 1, max: 7 }), fc.nat(), (polygon, steps, start) => {
      const corners = polygon.vertices.map(({ x, y }) => [x.toNumber(), y.toNumber()]);
      const dense = corners.flatMap((from, i) =>
        Array.from({ length: steps }, (_, step) =>
          from.map(
            (value, axis) => value + ((corners[(i + 1) % polygon.n][axis] - value) * step) / steps,
          ),
        ),
      );
      const ring = dense.map((_, i) => dense[(i + start) % dense.length]);
      const found = Polygon.cornersOf([...ring, ring[0]]);
      expect(found.sourcePositions).toEqual(
        [...ring.keys()]
          .filter((i) => corners.some((corner) => `${corner}` === `${ring[i]}`))
          .map((i) => i + 1),
      );
      expect(found.clockwise).toBe(polygon.clockwise);
    }),
  );
});

it("drops only what is within the tolerance of the edge that remains", () => {
  const withDent = (depth) =>
    Polygon.cornersOf([
      [0, 0],
      [0.5, depth],
      [1, 0],
      [1, 1e-15],
      [0, 1],
    ]);
  expect(withDent(1e-14).sourcePositions).toEqual([1, 3, 5]);
  expect(withDent(-1.1e-14).sourcePositions).toEqual([1, 2, 3, 5]);
  expect(() => withDent(1.1e-14)).toThrow(/Vertex 2 turns the wrong way/);

  // Each step of this arc is flat to within 1e-14, but it sags by 2.5e-13.
  const arc = Array.from({ length: 201 }, (_, i) => [i / 200, `${i * (i - 200) * 25}e-18`]);
  const polygon = Polygon.cornersOf([...arc, [0.5, 1]]);
  expect(polygon.n).toBeLessThan(20);
  expect(
    arc.filter((point) => CoordinateSystem.wachspress(polygon).at(point).location === "OUTSIDE"),
  ).toEqual([]);
});
