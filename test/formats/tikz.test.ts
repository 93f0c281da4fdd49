import { expect, it } from "vitest";
import { ParsingTree, Polygon, Triangulation } from "../../src/core/index.js";
import { parsingTreeTikz, polygonTikz, triangulationTikz } from "../../src/formats/index.js";

const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match.slice(1));
const cornersIn = (tikz) =>
  all(tikz, /\\coordinate \(v\d+\) at \((.*), (.*)\);/g).map((pair) => pair.map(Number));

it.each([3, 6, 21, 1000])(
  "draws the chords of the %i-gon between its own vertices, within a page",
  (n) => {
    const t = Triangulation.fromSeed(n, 1);
    const tikz = triangulationTikz(t, true);
    expect(
      all(tikz, /\\draw\[chord\] \(v(\d+)\).*\(v(\d+)\);/g).map((chord) => chord.map(Number)),
    ).toEqual(t.chords);
    const corners = cornersIn(tikz);
    expect(corners).toHaveLength(n);
    expect(corners[0][0]).toBeLessThan(6);
    expect(corners[1][1]).toBeGreaterThan(0);
    expect(all(tikz, /\\fill\[dual\]/g)).toHaveLength(n - 2);
    expect(tikz).not.toMatch(/NaN|Infinity|\de[-+]\d|[^\n -~]/);
  },
);

it("bows a chord along the radii at its ends", () => {
  const n = 24;
  const bowed = all(
    triangulationTikz(Triangulation.fromSeed(n, 1)),
    /\[chord\] \(v(\d+)\) \.\. controls \+\((.*?):.*?\+\((.*?):.*\(v(\d+)\)/g,
  );
  expect(bowed.length).toBeGreaterThan(15);
  for (const [from, out, back, to] of bowed) {
    for (const [vertex, heading] of [
      [from, out],
      [to, back],
    ]) {
      expect(Math.cos(((heading - (360 * (vertex - 1)) / n) * Math.PI) / 180)).toBeCloseTo(-1, 5);
    }
  }
});

it("names a tree's nodes once each, before its branches use them", () => {
  const tikz = parsingTreeTikz(new ParsingTree(Triangulation.fromRank(6, 2), 3));
  const named = [];
  for (const line of tikz.split("\n")) {
    if (line.includes("\\node")) named.push(/\((.*?)\)/.exec(line)[1]);
    if (line.includes("\\draw")) {
      expect(named).toEqual(expect.arrayContaining(all(line, /\(([^.)]+)/g).flat()));
    }
  }
  expect(named.sort().join(" ")).toBe("e1-2 e2-3 e3-4 e4-5 e5-6 e6-1 t1-2-3 t1-3-5 t1-5-6 t3-4-5");
});

it("keeps a polygon's own coordinates, unless TeX cannot hold them", () => {
  const vertices = [
    [0, 0],
    [1, 0],
    [0, 1],
    [-1, 0.5],
  ];
  const tikz = polygonTikz(Polygon.fromVertices(vertices), null, [
    [0, "3/8"],
    [10, 10],
  ]);
  expect(cornersIn(tikz)).toEqual(vertices);
  expect(all(tikz, /\\filldraw\[(.*?)\] (\(.*?\))/g)).toEqual([
    ["point", "(0, 0.375)"],
    ["point, fill=white", "(10, 10)"],
  ]);

  for (const move of [(v) => v * 1e-200, (v) => v * 1e200, (v) => v + 5e6]) {
    const moved = polygonTikz(Polygon.fromVertices(vertices.map((vertex) => vertex.map(move))));
    expect(moved).toContain("moved and scaled");
    expect(cornersIn(moved)).toEqual([
      [3, 0],
      [6, 0],
      [3, 3],
      [0, 1.5],
    ]);
  }
});
