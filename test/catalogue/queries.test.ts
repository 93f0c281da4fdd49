/** Filters, pages and statistics from PostgreSQL, against the same done by hand on the whole list. */

import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { catalan } from "../../src/core/numbers/catalan.js";
import { allChords } from "../../src/core/triangulations/chords.js";
import {
  EverythingDocument,
  StatisticsDocument,
  TriangulationsDocument,
} from "../generated/graphql.js";
import { sharedServer } from "../support/commands.js";
import { range } from "../support/reference.js";

const api = sharedServer();
const n = 9;
const SYMMETRIES = ["C1", "C2", "C3", "D1", "D2", "D3"];
let all;

beforeAll(async () => {
  all = (await api.data(EverythingDocument, { n })).catalogue.triangulations.nodes;
});

const page = async (variables) =>
  (await api.data(TriangulationsDocument, { n, ...variables })).catalogue.triangulations;
const ids = ({ edges }) => edges.map(({ node }) => node.id);
const holds = (t, chord) =>
  t.chords.some((each) => `${each}` === `${chord.toSorted((a, b) => a - b)}`);

function filters() {
  const some = fc.constantFrom(...all);
  const within = (min, max) =>
    fc.record(
      { min: fc.integer({ min, max: max - 1 }), max: fc.constantFrom(max - 1, max, 2 ** 31 - 1) },
      { requiredKeys: [] },
    );
  const chords = fc.array(fc.constantFrom(...allChords(n), [9, 2]), { maxLength: 2 });
  const conditions = {
    cds: fc.oneof(
      some.map((t) => t.cds.label),
      fc.constantFrom("1^12", "7"),
    ),
    orbit: some.map((t) => t.orbit.id),
    ears: within(2, 4),
    maxDegree: within(2, 5),
    height: within(3, 7),
    symmetry: fc.subarray(SYMMETRIES),
    hasChords: chords,
    lacksChords: chords,
  };
  return fc
    .subarray(Object.entries(conditions), { maxLength: 3 })
    .chain((chosen) => fc.record(Object.fromEntries(chosen)));
}

function matching(where) {
  const within = (value, { min = -Infinity, max = Infinity } = {}) => min <= value && value <= max;
  return all.filter(
    (t) =>
      (where.cds ?? t.cds.label) === t.cds.label &&
      (where.orbit ?? t.orbit.id) === t.orbit.id &&
      within(t.ears, where.ears) &&
      within(t.maxDegree, where.maxDegree) &&
      within(t.parsingTree.height, where.height) &&
      (where.symmetry ?? SYMMETRIES).includes(t.orbit.symmetry) &&
      (where.hasChords ?? []).every((chord) => holds(t, chord)) &&
      !(where.lacksChords ?? []).some((chord) => holds(t, chord)),
  );
}

it("filters", () =>
  fc.assert(
    fc.asyncProperty(filters(), async (where) => {
      const found = await page({ where, first: 1000 });
      expect([found.totalCount, ids(found)]).toEqual([
        `${matching(where).length}`,
        matching(where).map(({ id }) => id),
      ]);
    }),
  ));

it("counts by any dimensions, and by chord", () => {
  const labels = [...new Set(all.map((t) => t.cds.label))];
  const dimensions = {
    CDS: [(t) => labels.indexOf(t.cds.label), (row) => labels.indexOf(row.cds.label)],
    EARS: [(t) => t.ears, (row) => row.ears],
    MAX_DEGREE: [(t) => t.maxDegree, (row) => row.maxDegree],
    SYMMETRY: [
      (t) => SYMMETRIES.indexOf(t.orbit.symmetry),
      (row) => SYMMETRIES.indexOf(row.symmetry),
    ],
    ORBIT_SIZE: [(t) => t.orbit.size, (row) => row.orbitSize],
    HEIGHT: [(t) => t.parsingTree.height, (row) => row.height],
  };
  return fc.assert(
    fc.asyncProperty(
      filters(),
      fc.array(fc.constantFrom(...Object.keys(dimensions)), { maxLength: 3 }),
      async (where, groupBy) => {
        const { statistics, chordFrequencies } = (
          await api.data(StatisticsDocument, { n, where, groupBy })
        ).catalogue;
        const keyOf = (item, side) =>
          groupBy.map((name) => `${dimensions[name][side](item)}`.padStart(2)).join();
        const members = matching(where);
        const expected = [...new Set(members.map((t) => keyOf(t, 0)))].sort().map((key) => {
          const group = members.filter((t) => keyOf(t, 0) === key);
          return [key, `${group.length}`, `${new Set(group.map((t) => t.orbit.id)).size}`];
        });
        expect(statistics.map((row) => [keyOf(row, 1), row.triangulations, row.orbits])).toEqual(
          expected,
        );
        expect(chordFrequencies).toEqual(
          allChords(n).map((chord) => ({
            chord,
            triangulations: `${members.filter((t) => holds(t, chord)).length}`,
          })),
        );
      },
    ),
  );
});

describe.each([
  ["stored", { where: { ears: { min: 4 } } }],
  ["computed", { n: 40 }],
])("a %s list", (_kind, list) => {
  it("pages forwards and backwards", async () => {
    const start = await page({ ...list, first: 10 });
    const [cursors, names] = [start.edges.map(({ cursor }) => cursor), ids(start)];
    const summary = async (request) => {
      const found = await page({ ...list, ...request });
      return [ids(found), found.pageInfo.hasPreviousPage, found.pageInfo.hasNextPage];
    };
    expect(await summary({ first: 3 })).toEqual([names.slice(0, 3), false, true]);
    expect(await summary({ first: 3, after: cursors[2] })).toEqual([names.slice(3, 6), true, true]);
    expect(await summary({ last: 3, before: cursors[6] })).toEqual([names.slice(3, 6), true, true]);
    expect(await summary({ last: 3, before: cursors[3] })).toEqual([
      names.slice(0, 3),
      false,
      true,
    ]);
    expect(await summary({ first: 5, last: 2 })).toEqual([names.slice(3, 5), true, true]);
    expect(await summary({ first: 0 })).toEqual([[], false, true]);
    expect(ids(await page({ ...list, after: cursors[1], before: cursors[5] }))).toEqual(
      names.slice(2, 5),
    );
    const end = await page({ ...list, last: 2 });
    expect(end.pageInfo).toMatchObject({ hasPreviousPage: true, hasNextPage: false });
    expect(await summary({ first: 9, after: end.pageInfo.startCursor })).toEqual([
      ids(end).slice(1),
      true,
      false,
    ]);
  });
});

it("takes 100 by default, and no cursor of another list", async () => {
  const { edges } = await page({});
  expect(edges).toHaveLength(100);
  expect(await api.error(TriangulationsDocument, { n: 8, after: edges[0].cursor })).toMatchObject({
    code: "BAD_USER_INPUT",
  });
});

it("lists CDS classes, their orbits and their members", async () => {
  const { cdsClasses, orbits } = (
    await api.data(`{ catalogue(n: ${n}) {
      cdsClasses { nodes { label orbitCount orbits { nodes { id } } triangulations(last: 1000) { nodes { id } } } }
      orbits(where: { symmetry: [C3, D1] }) { totalCount nodes { id members { id } } }
    } }`)
  ).catalogue;
  const distinct = (members, of) => [...new Set(members.map(of))];
  expect(cdsClasses.nodes).toEqual(
    distinct(all, (t) => t.cds.label).map((label) => {
      const inClass = distinct(matching({ cds: label }), (t) => t.orbit.id).map((id) => ({ id }));
      return {
        label,
        orbitCount: `${inClass.length}`,
        orbits: { nodes: inClass },
        triangulations: { nodes: matching({ cds: label }).map(({ id }) => ({ id })) },
      };
    }),
  );
  const symmetric = distinct(matching({ symmetry: ["C3", "D1"] }), (t) => t.orbit.id);
  expect(orbits).toEqual({
    totalCount: `${symmetric.length}`,
    nodes: symmetric.map((id) => ({
      id,
      members: matching({ orbit: id }).map((t) => ({ id: t.id })),
    })),
  });
});

it.each(range(3, 14))(
  "the %i-gon agrees with Hurtado and Noy, and with products of Catalan numbers",
  async (size) => {
    const choose = (a, b) => range(1, b).reduce((product, i) => (product * (a - b + i)) / i, 1);
    const withEars = (k) =>
      (size * 2 ** (size - 2 * k) * choose(size - 4, 2 * k - 4) * Number(catalan(k - 2))) / k;
    const byEars =
      size === 3 ? [[3, "1"]] : range(2, Math.floor(size / 2)).map((k) => [k, `${withEars(k)}`]);
    // The second filter passes everything, but is answered from other columns and rows.
    for (const where of [null, { height: { min: 1 } }]) {
      const { statistics, chordFrequencies } = (
        await api.data(StatisticsDocument, { n: size, groupBy: ["EARS"], where })
      ).catalogue;
      expect(statistics.map(({ ears, triangulations }) => [ears, triangulations])).toEqual(byEars);
      expect(chordFrequencies).toEqual(
        allChords(size).map(([a, b]) => ({
          chord: [a, b],
          triangulations: `${catalan(b - a - 1) * catalan(size - b + a - 1)}`,
        })),
      );
    }
  },
);
