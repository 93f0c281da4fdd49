import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flipGraph, flipPath, flipsOf, tamari, Triangulation } from "../../src/core/index.js";
import { seeds } from "../support/arbitraries.js";
import { range } from "../support/reference.js";

const { cases } = JSON.parse(
  readFileSync(new URL("../cases/census.json", import.meta.url), "utf8"),
);
const known = (what) => cases.find((each) => each.what.startsWith(what)).values;

/** The path, after checking that each step exchanges the diagonals of a quadrilateral. */
function replayed(from, to, effort?) {
  const { n } = from;
  const path = flipPath(from, to, effort);
  const chords = new Set(from.chords.map(([a, b]) => a * n + b));
  const isJoined = (a, b) =>
    [1, n - 1].includes(Math.abs(a - b)) || chords.has(Math.min(a, b) * n + Math.max(a, b));
  const isValid = path.flips.every(
    ({ removed: [a, b], added: [c, d] }) =>
      c < d &&
      [a, b].every((end) => isJoined(end, c) && isJoined(end, d)) &&
      chords.delete(a * n + b) &&
      chords.add(c * n + d),
  );
  const arrives =
    to.chords.every(([a, b]) => chords.has(a * n + b)) &&
    (path.flips.at(-1)?.result ?? from).compare(to) === 0;
  if (!isValid || !arrives || path.length !== path.flips.length) {
    expect.fail(`No path from ${from.rank} to ${to.rank}.`);
  }
  return path;
}

function breadthFirst(n) {
  const { nodes, edges } = flipGraph(n);
  const neighbours = nodes.map(() => []);
  edges.forEach((end, at) => neighbours[end].push(edges[at ^ 1]));
  const distancesFrom = (start) => {
    const distances = new Int8Array(nodes.length).fill(-1);
    distances[start] = 0;
    const queue = [start];
    for (const node of queue) {
      for (const next of neighbours[node]) {
        if (distances[next] < 0) distances[queue[queue.push(next) - 1]] = distances[node] + 1;
      }
    }
    return distances;
  };
  return { nodes, distancesFrom };
}

describe("flip paths", () => {
  const isDistance = (from, to, distance) => {
    const { length, lowerBound, shortest } = replayed(from, to);
    return shortest && length === distance && lowerBound === distance;
  };

  it.each(range(3, 9))("are shortest for all pairs of the %i-gon", (n) => {
    const { nodes, distancesFrom } = breadthFirst(n);
    nodes.forEach((from, start) => {
      const distances = distancesFrom(start);
      expect(nodes.filter((to, at) => !isDistance(from, to, distances[at]))).toEqual([]);
    });
  });

  it.each([
    [10, 11],
    [11, 12],
    [12, 15],
  ])("are shortest for seeded and farthest pairs of the %i-gon", (n, diameter) => {
    const { nodes, distancesFrom } = breadthFirst(n);
    let greatest = 0;
    for (const start of flipGraph(n, true).nodes.map(({ rank }) => Number(rank))) {
      const distances = distancesFrom(start);
      const farthest = distances.reduce((a, b) => Math.max(a, b));
      greatest = Math.max(greatest, farthest);
      const ends = [
        distances.indexOf(farthest),
        distances.lastIndexOf(farthest),
        ...range(1, 5).map((draw) => Number(Triangulation.fromSeed(n, 5 * start + draw).rank)),
      ];
      expect(ends.filter((end) => !isDistance(nodes[start], nodes[end], distances[end]))).toEqual(
        [],
      );
    }
    expect(greatest).toBe(diameter);
  });

  it("are valid and no longer than by a fan, at any size and effort", () =>
    fc.assert(
      fc.property(
        fc.integer({ min: 4, max: 150 }),
        seeds,
        seeds,
        fc.constantFrom(0, 0.001),
        (n, a, b, effort) => {
          const [from, to] = [a, b].map((seed) => Triangulation.fromSeed(n, seed));
          const path = replayed(from, to, effort);
          expect(path.length).toBeLessThanOrEqual(
            2 * (n - 3) - Math.max(...from.degrees.map((degree, at) => degree + to.degrees[at])),
          );
          expect(path.lowerBound).toBeLessThanOrEqual(
            n < 35 ? replayed(to, from).length : path.length,
          );
          expect(path.shortest).toBe(path.length === path.lowerBound);
        },
      ),
    ));

  it("reach 1,000 vertices, and are the same each time", () => {
    const [from, to] = [1, 2].map((seed) => Triangulation.fromSeed(1000, seed));
    const added = () => replayed(from, to, 0.01).flips.map((flip) => flip.added);
    expect(added()).toEqual(added());
  });
});

describe("the Tamari lattice", () => {
  it.each(range(3, 8))("orders the %i-gon as flips that raise the rank do", (n) => {
    const all = [...Triangulation.all(n)];
    const above = [];
    for (const each of all.toReversed()) {
      above[each.rank] = new Set([
        each.rank,
        ...flipsOf(each).flatMap(({ result: { rank } }) =>
          rank > each.rank ? [...above[rank]] : [],
        ),
      ]);
    }
    for (const a of all) {
      const found = all.filter((b) => ["BELOW", "EQUAL"].includes(tamari(a, b).order));
      expect(new Set(found.map(({ rank }) => rank))).toEqual(above[a.rank]);
    }
  });

  it("has the known numbers of pairs", () => {
    const pairs = (all) =>
      all.reduce(
        (sum, a, at) =>
          sum + all.slice(at).filter((b) => tamari(a, b).order !== "INCOMPARABLE").length,
        0,
      );
    expect(range(3, 9).map((n) => pairs([...Triangulation.all(n)]))).toEqual(
      known("pairs in the Tamari"),
    );
  });

  it("keeps the laws of a lattice", () =>
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 200 }), seeds, seeds, seeds, (n, ...three) => {
        const [a, b, c] = three.map((seed) => Triangulation.fromSeed(n, seed));
        for (const [one, other] of [
          ["meet", "join"],
          ["join", "meet"],
        ]) {
          const of = (x, y) => tamari(x, y)[one];
          expect(
            [of(a, a), of(a, b), of(a, of(b, c)), of(a, tamari(a, b)[other])].map(
              ({ rank }) => rank,
            ),
          ).toEqual([a, of(b, a), of(of(a, b), c), a].map(({ rank }) => rank));
        }
        expect(tamari(tamari(a, b).join, a).order).toMatch(/ABOVE|EQUAL/);
      }),
    ));
});

it("has the known numbers of edges between orbits", () => {
  expect(range(3, 14).map((n) => flipGraph(n, true).edges.length / 2)).toEqual(
    known("edges of the flip graph"),
  );
});
