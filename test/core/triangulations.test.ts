import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flipsOf, ParsingTree, Triangulation } from "../../src/core/index.js";
import { readTopcom, writeTopcom } from "../../src/formats/topcom.js";
import { triangulations } from "../support/arbitraries.js";
import { chordsOf, range, sortedChords, triangulationsOf } from "../support/reference.js";

function expectRoundTrips(t) {
  const { n } = t;
  const rereads = [
    Triangulation.fromRank(n, Triangulation.fromDegrees(t.degrees).rank),
    Triangulation.fromChords(n, t.chords.map((chord) => chord.toReversed()).reverse()),
    Triangulation.fromTriangles(n, t.triangles.toReversed()),
    Triangulation.fromDyckWord(n, t.dyckWord),
    Triangulation.fromDyckWord(n, t.dyckWord.replaceAll("(", "1").replaceAll(")", "0")),
    readTopcom(n, `T[7] := ${writeTopcom(t)};`),
  ];
  expect(rereads.map(({ rank }) => rank)).toEqual(rereads.map(() => t.rank));
}

describe.each(range(3, 10))("every triangulation of the %i-gon", (n) => {
  const all = [...Triangulation.all(n)];

  it("comes in the order of the definition", () => {
    expect(all.map((t) => t.chords)).toEqual(
      triangulationsOf(range(1, n)).map((triangles) => chordsOf(n, triangles)),
    );
  });

  it("round-trips through each encoding", () => all.forEach(expectRoundTrips));

  it("flips one chord for another, and back", () => {
    for (const t of all) {
      flipsOf(t).forEach(({ removed, added, result }, index) => {
        expect(removed).toEqual(t.chords[index]);
        expect(result.chords).toEqual(sortedChords(t.chords.with(index, added)));
        expect(flipsOf(result).find((flip) => `${flip.removed}` === `${added}`).result.rank).toBe(
          t.rank,
        );
      });
    }
  });

  it("parses into the same triangles from every base, with distinct codes", () => {
    for (const t of all) {
      for (const base of range(1, n)) {
        const tree = new ParsingTree(t, base);
        expect(tree.root.base).toEqual([base, (base % n) + 1]);
        expect(tree.regions.map(({ vertices }) => `${vertices}`).sort()).toEqual(
          t.triangles.map(String).sort(),
        );
        expect(new Set(tree.regions.map((region) => tree.code(region))).size).toBe(n - 2);
        expect(tree.leaves.map(({ edge }) => edge[1])).toEqual(
          range(0, n - 2).map((i) => ((base - 1 - i + n) % n) + 1),
        );
      }
    }
  });
});

it("round-trips up to n = 1,000", () => {
  fc.assert(fc.property(triangulations(1000), expectRoundTrips), {
    numRuns: 25,
    examples: [[Triangulation.fromRank(1000, 0)]],
  });
});

it("accepts exactly the degree sequences and chord sets of triangulations", () => {
  const accepted = (attempts, make) =>
    attempts.filter((attempt) => {
      try {
        return make(attempt);
      } catch (error) {
        expect(error.code).toBe("INVALID_TRIANGULATION");
        return false;
      }
    });
  const tuples = (values, length) =>
    length === 0
      ? [[]]
      : tuples(values, length - 1).flatMap((rest) => values.map((value) => [value, ...rest]));
  expect(
    accepted(tuples([-1, 0, 1, 2, 3], 6), (degrees) => Triangulation.fromDegrees(degrees)),
  ).toHaveLength(14);
  const pairs = tuples(range(1, 6), 2).filter(([a, b]) => a <= b);
  expect(accepted(tuples(pairs, 3), (chords) => Triangulation.fromChords(6, chords))).toHaveLength(
    14 * 6,
  );
  const triples = tuples(range(1, 5), 3).filter(([a, b, c]) => a < b && b < c);
  expect(
    accepted(tuples(triples, 3), (triangles) => Triangulation.fromTriangles(5, triangles)),
  ).toHaveLength(5 * 6);
});

describe("seeds", () => {
  it("sample uniformly", () => {
    const counts = new Array(42).fill(0);
    for (const seed of range(1, 42_000)) counts[Number(Triangulation.fromSeed(7, seed).rank)]++;
    // The 99.9th percentile of chi-squared with 41 degrees of freedom.
    expect(counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(74.7);
  });

  it("follow SplitMix64, whose first word for seed 0 is e220a8397b1dcdaf", () => {
    expect(Triangulation.fromSeed(16, 0).rank).toBe(0x1dcdafn);
  });

  it("name the same triangulations in every release", () => {
    expect([1, -1, 42].map((seed) => Triangulation.fromSeed(60, seed).rank)).toMatchInlineSnapshot(`
      [
        59498863472597733506468980902155n,
        29719039348013339495661380731593n,
        43590319798086426141271116935427n,
      ]
    `);
  });
});
