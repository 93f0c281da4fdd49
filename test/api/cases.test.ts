import { expect, it } from "vitest";
import { Rational } from "../../src/core/index.js";
import coordinates from "../cases/coordinates.json";
import counts from "../cases/counts.json";
import inputs from "../cases/inputs.json";
import octagon from "../cases/octagon.json";
import {
  CountsDocument,
  DoublesDocument,
  EverythingDocument,
  ExactDocument,
  VerticesDocument,
} from "../generated/graphql.js";
import { points, sharedServer } from "../support/commands.js";

const api = sharedServer();
const OCTAGON = {
  vertices: points([
    [0, 0],
    [3, -1],
    [6, 0],
    [8, 3],
    [7, 6],
    [4, 8],
    [1, 7],
    [-1, 3],
  ]),
};

const toDouble = (text) => Rational.from(text).toNumber();
const near = (values) => values.map((value) => expect.closeTo(toDouble(value), 9));

it.each(counts.cases)("counts the $n-gon", async ({ n, triangulations, orbits, cdsClasses }) => {
  const stored = n <= 14;
  expect((await api.data(CountsDocument, { n, stored })).catalogue).toEqual({
    triangulationCount: triangulations,
    orbitCount: orbits,
    triangulations: { totalCount: triangulations },
    ...(stored && { orbits: { totalCount: orbits }, cdsClasses: { totalCount: `${cdsClasses}` } }),
  });
});

it("lists the octagon", async () => {
  const { nodes } = (await api.data(EverythingDocument, { n: 8 })).catalogue.triangulations;
  expect(
    nodes.map(({ id, chords, cds, orbit, regions }) => ({
      id,
      chords,
      cds: cds.label,
      orbit: orbit.id,
      regions: regions.map(({ word, code }) => `${word}:${code}`).join(" "),
    })),
  ).toEqual(octagon.cases);
});

it.each(coordinates.cases)(
  "gives $system exactly and in doubles",
  async ({ system, gkzVector, at }) => {
    const where = at.map(({ point }) => point);
    const found = (
      await api.data(ExactDocument, { polygon: OCTAGON, system, points: points(where) })
    ).polygon.system;
    expect([found.gkzVector, found.at.map(({ exact }) => exact)]).toEqual([
      gkzVector,
      at.map(({ exact }) => exact),
    ]);
    const { batch } = (
      await api.data(DoublesDocument, { polygon: OCTAGON, system, xy: where.flat().map(toDouble) })
    ).polygon.system;
    expect(batch.weights).toEqual(near(at.flatMap(({ exact }) => exact)));
  },
);

it("never picks one of a CDS's orbits in silence", async () => {
  expect(
    await api.error(ExactDocument, {
      polygon: OCTAGON,
      system: { cartographicCds: "1^2 2^2 4" },
      points: [],
    }),
  ).toEqual({
    code: "AMBIGUOUS_CDS",
    message: expect.stringContaining("O8.2, O8.5"),
    orbits: ["O8.2", "O8.5"],
    orbitCount: 2,
    systemCount: 2,
  });
});

it.each(inputs.cases)(
  "handles $kind",
  async ({ vertices, text, point, tolerance, error, vertex, readsAs, ...expected }) => {
    const polygon = text ? { text } : { vertices: points(vertices) };
    if (error) {
      return expect(await api.error(VerticesDocument, { polygon })).toMatchObject({
        code: error,
        ...(vertex && { vertex }),
      });
    }
    if (readsAs) {
      return expect((await api.data(VerticesDocument, { polygon })).polygon.vertices).toEqual(
        points(readsAs),
      );
    }

    const request = { polygon, system: { chordal: { rank: 0 } }, tolerance };
    const [found] = (await api.data(ExactDocument, { ...request, points: points([point]) })).polygon
      .system.at;
    const { kind: _kind, near: roughly, ...fields } = expected;
    expect({ ...found, regions: found.regions?.map(({ word }) => word) }).toMatchObject(fields);
    const weights = roughly ?? fields.exact;
    expect(found.weights).toEqual(weights ? near(weights) : null);
    expect(
      (await api.data(DoublesDocument, { ...request, xy: point })).polygon.system.batch,
    ).toEqual({
      count: 1,
      outside: weights ? [] : [0],
      weights: weights ? near(weights) : vertices.map(() => null),
    });
  },
);
