/** Every worked example of the paper. */

import { expect, it } from "vitest";
import {
  ExactDocument,
  ImageDocument,
  TablesDocument,
  TreeDocument,
} from "../generated/graphql.js";
import { HEXAGON, points, sharedServer } from "../support/commands.js";

const api = sharedServer();
const TRIANGLE_INSIDE = [
  [1, 3],
  [1, 5],
  [3, 5],
];
const ABC = points([
  ["7/4", "3/2"],
  ["3/2", "3/2"],
  [1, 1],
]);

const tablesOf = async (chords) =>
  (await api.data(TablesDocument, { n: 6, by: { chords } })).catalogue.triangulation;
const at = async (polygon, system, where) =>
  (await api.data(ExactDocument, { polygon, system, points: where })).polygon.system.at;
const exact = async (...request) => (await at(...request)).map((result) => result.exact.join(" "));

it.each([
  [
    "1^3 3",
    "T6.0",
    [
      [1, 3],
      [1, 4],
      [1, 5],
    ],
    "000 --- 0-- +0- ++0 +++",
  ],
  [
    "1^2 2^2",
    "T6.3",
    [
      [1, 3],
      [3, 6],
      [4, 6],
    ],
    "0++ -++ 00+ +-0 +-- +00",
  ],
  ["2^3", "T6.2", TRIANGLE_INSIDE, "00+ --+ 0-0 +-- +00 +++"],
])("gives the vertex/chord table of %s", async (label, id, chords, table) => {
  const found = await tablesOf(chords);
  expect([found.id, found.cds.label]).toEqual([id, label]);
  expect(
    found.vertexChordTable.map((row) => row.map((sign) => "-0+"[sign + 1]).join("")).join(" "),
  ).toBe(table);
});

it("gives the triangle/chord table", async () => {
  expect(
    (await tablesOf(TRIANGLE_INSIDE)).regions.map(({ word, code }) => `${word}:${code}`),
  ).toEqual([":001", "L:101", "LL:111", "LR:100"]);
});

it("gives the parsing tree of 2^3", async () => {
  expect((await api.data(TreeDocument, { id: "T6.2" })).triangulation.parsingTree).toEqual({
    base: [1, 2],
    height: 3,
    root: { word: "", left: { word: "L" }, right: null },
    regions: [
      { word: "", base: [1, 2], apex: 3, vertices: [1, 2, 3] },
      { word: "L", base: [1, 3], apex: 5, vertices: [1, 3, 5] },
      { word: "LL", base: [1, 5], apex: 6, vertices: [1, 5, 6] },
      { word: "LR", base: [5, 3], apex: 4, vertices: [3, 4, 5] },
    ],
    leaves: [
      { word: "LLL", edge: [6, 1] },
      { word: "LLR", edge: [5, 6] },
      { word: "LRL", edge: [4, 5] },
      { word: "LRR", edge: [3, 4] },
      { word: "R", edge: [2, 3] },
    ],
  });
});

it.each([
  [
    { rotation: 1 },
    [
      [1, 4],
      [1, 5],
      [2, 4],
    ],
  ],
  [
    { reflect: true },
    [
      [2, 6],
      [3, 5],
      [3, 6],
    ],
  ],
])("gives the image of 1^2 2^2 under %j", async (element, chords) => {
  expect(
    (await api.data(ImageDocument, { id: "T6.3", ...element })).triangulation.image.chords,
  ).toEqual(chords);
});

it("locates a, b and c", async () => {
  const results = await at(HEXAGON, { chordal: { chords: TRIANGLE_INSIDE } }, ABC);
  expect(results.map(({ regions }) => regions.map(({ code }) => code).join())).toEqual([
    "001",
    "001,101",
    "101",
  ]);
});

it.each([
  [
    { chordal: { chords: TRIANGLE_INSIDE } },
    ["1/2 1/4 1/4 0 0 0", "1/2 0 1/2 0 0 0", "1/3 0 1/3 0 1/3 0"],
  ],
  [
    {
      chordal: {
        chords: [
          [2, 4],
          [2, 6],
          [4, 6],
        ],
      },
    },
    ["0 3/4 0 0 0 1/4", "0 2/3 0 1/6 0 1/6", "0 1/3 0 1/3 0 1/3"],
  ],
  ...[{ cartographic: { id: "T6.2" } }, { cartographicCds: "2^3" }].map((system) => [
    system,
    ["1/4 1/2 1/8 0 0 1/8", "1/4 1/3 1/4 1/12 0 1/12", "1/6 1/6 1/6 1/6 1/6 1/6"],
  ]),
])("gives the coordinates of a, b and c in %j", async (system, expected) => {
  expect(await exact(HEXAGON, system, ABC)).toEqual(expected);
});

it.each([
  [{ chordal: { chords: [[1, 3]] } }, "5/8 0 3/8 0"],
  [{ chordal: { chords: [[2, 4]] } }, "0 5/12 1/6 5/12"],
  [{ cartographicCds: "1^2" }, "5/16 5/24 13/48 5/24"],
])("gives the quadrilateral's coordinates in %j", async (system, expected) => {
  const quadrilateral = {
    vertices: points([
      [0, 0],
      [1, 0],
      [0, 1],
      [-1, "1/2"],
    ]),
  };
  expect(await exact(quadrilateral, system, points([[0, "3/8"]]))).toEqual([expected]);
});
