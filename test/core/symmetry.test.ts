import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { OrbitTable } from "../../src/catalogue/shards/orbitTable.js";
import { OrbitWalker } from "../../src/core/enumeration/orbitWalker.js";
import { Profile } from "../../src/core/enumeration/profile.js";
import { Walker } from "../../src/core/enumeration/walker.js";
import {
  Orbit,
  orbitCount,
  ParsingTree,
  Triangulation,
  triangulationCount,
} from "../../src/core/index.js";
import { dihedralGroup, SYMMETRIES } from "../../src/core/triangulations/dihedral.js";
import counts from "../cases/counts.json";
import { triangulations } from "../support/arbitraries.js";
import { imageOfChords, range } from "../support/reference.js";

const compose = (g, h) => ({
  rotation: (h.reflect ? -g.rotation : g.rotation) + h.rotation,
  reflect: g.reflect !== h.reflect,
});

function ranksOf(walker, from = 0, to = Infinity) {
  const ranks = [];
  walker.walk({ from, to }, (rank) => ranks.push(rank));
  return ranks;
}

function expectProfiles(n, rankRange) {
  const walker = new Walker(n);
  const profile = new Profile(walker);
  let visits = 0;
  walker.walk(rankRange, (rank) => {
    expect(rank).toBe(rankRange.from + visits++);
    profile.update();
    const t = Triangulation.fromRank(n, rank);
    const orbit = Orbit.of(t);
    const { ears, maxDegree, height, orbitRank, orbitSize, symmetry } = profile;
    expect([ears, maxDegree, height, orbitRank, orbitSize, SYMMETRIES[symmetry]]).toEqual([
      t.ears,
      t.maxDegree,
      new ParsingTree(t).height,
      Number(orbit.representative.rank),
      orbit.size,
      orbit.symmetry,
    ]);
  });
  expect(visits).toBe(rankRange.to - rankRange.from);
}

describe.each(range(3, 10))("the %i-gon", (n) => {
  const all = [...Triangulation.all(n)];

  it("obeys the group laws", () => {
    const generators = [
      { rotation: 1, reflect: false },
      { rotation: 0, reflect: true },
    ];
    for (const t of all) {
      expect(t.image({ rotation: n, reflect: false }).rank).toBe(t.rank);
      for (const g of dihedralGroup(n)) {
        expect(`${t.image(g).chords}`).toBe(`${imageOfChords(n, t.chords, g)}`);
        for (const h of generators) {
          expect(
            t
              .image(g)
              .image(h)
              .compare(t.image(compose(g, h))),
          ).toBe(0);
        }
      }
    }
  });

  it("is partitioned by its orbits, which the pruned walk finds", () => {
    const representatives = [...new Set(all.map((t) => Number(Orbit.of(t).representative.rank)))];
    const orbits = representatives.map((rank) => Orbit.of(all[rank]));
    expect(
      orbits
        .flatMap(({ members }) => members.map(({ rank }) => Number(rank)))
        .sort((a, b) => a - b),
    ).toEqual([...all.keys()]);
    for (const orbit of orbits) {
      expect(orbit.members[0].rank).toBe(orbit.representative.rank);
      expect(orbit.members).toHaveLength(orbit.size);
    }
    expect(ranksOf(new OrbitWalker(n))).toEqual(representatives);
  });

  it("is profiled by the walker as by the definitions", () =>
    expectProfiles(n, { from: 0, to: all.length }));
});

it("obeys the group laws for large n and any rotation", () => {
  const elements = fc.record({ rotation: fc.integer(), reflect: fc.boolean() });
  fc.assert(
    fc.property(triangulations(120), elements, elements, (t, g, h) => {
      expect(t.image(g).chords).toEqual(imageOfChords(t.n, t.chords, g));
      expect(t.image(g).image(h).rank).toBe(t.image(compose(g, h)).rank);
      expect(Orbit.of(t.image(g)).representative.rank).toBe(Orbit.of(t).members[0].rank);
    }),
  );
});

it("walks any range of any polygon", () => {
  fc.assert(
    fc.property(fc.integer({ min: 13, max: 70 }), fc.maxSafeNat(), (n, start) => {
      const from = Number(BigInt(start >>> 1) % (triangulationCount(n) - 40n));
      expectProfiles(n, { from, to: from + 20 });
      const isRepresentative = (rank) =>
        Orbit.of(Triangulation.fromRank(n, rank)).representative.rank === BigInt(rank);
      const early = from % 9000;
      expect(ranksOf(new OrbitWalker(n), early, early + 20)).toEqual(
        range(early, early + 19).filter(isRepresentative),
      );
    }),
    { numRuns: 40, examples: [[1000, 12345]] },
  );
});

it.each(counts.cases)("counts the $n-gon", ({ n, triangulations, orbits, cdsClasses }) => {
  expect([triangulationCount(n), orbitCount(n)].map(String)).toEqual([triangulations, orbits]);
  if (n <= 18) expect(`${ranksOf(new OrbitWalker(n)).length}`).toBe(orbits);
  if (cdsClasses) expect(new OrbitTable(n).cdsClasses.byCode.size).toBe(cdsClasses);
});
