import { expect, it } from "vitest";
import { sharedServer } from "../support/commands.js";

const api = sharedServer();
const KITE = 'polygon(by: { text: "(0,0) (1,-3) (2,0) (1,3)" })';

it("relates two triangulations", async () => {
  const { triangulation } = await api.data(`{ triangulation(id: "T5.1") {
    flipPath(to: { id: "T5.2" }) { length lowerBound shortest flips { result { id } } }
    tamari(with: { id: "T5.2" }) { order meet { id } join { id } }
  } }`);
  expect(triangulation).toEqual({
    flipPath: {
      length: 2,
      lowerBound: 2,
      shortest: true,
      flips: [{ result: { id: "T5.0" } }, { result: { id: "T5.2" } }],
    },
    tamari: { order: "INCOMPARABLE", meet: { id: "T5.0" }, join: { id: "T5.4" } },
  });
  expect(
    await api.error('{ triangulation(id: "T5.1") { flipPath(to: { id: "T6.1" }) { length } } }'),
  ).toMatchObject({ code: "INVALID_TRIANGULATION" });
});

it("gives the flip graph", async () => {
  expect(
    await api.data(
      "{ square: catalogue(n: 4) { flipGraph { ids edges } } catalogue(n: 6) { flipGraph(ofOrbits: true) { ids edges } } }",
    ),
  ).toEqual({
    square: { flipGraph: { ids: ["T4.0", "T4.1"], edges: [0, 1] } },
    catalogue: { flipGraph: { ids: ["O6.0", "O6.1", "O6.2"], edges: [0, 1, 0, 2] } },
  });
});

it("chooses a triangulation, and its system", async () => {
  const { polygon } = await api.data(`{ ${KITE} {
    delaunay: bestTriangulation(by: { goal: DELAUNAY }) { chords }
    ridge: bestTriangulation(by: { heights: [1, 0, 1, "1/2"] }) { chords }
    system(by: { best: { goal: SHORTEST } }) { at(points: { x: 1, y: 0 }) { exact } }
  } }`);
  expect(polygon).toEqual({
    delaunay: { chords: [[1, 3]] },
    ridge: { chords: [[2, 4]] },
    system: { at: [{ exact: ["1/2", "0", "1/2", "0"] }] },
  });
  expect(
    (await api.error(`{ ${KITE} { bestTriangulation(by: { heights: [1] }) { id } } }`)).message,
  ).toMatch(/each of the 4 vertices, not 1/);
});
