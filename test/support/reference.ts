/** The mathematics done the slow and obvious way, sharing no algorithm with the core. */

import { Rational } from "../../src/core/index.js";

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** Every triangulation as its triangles, in rank order, straight from the definition. */
export function triangulationsOf(vertices) {
  if (vertices.length < 3) return [[]];
  const [w1, w2] = vertices;
  return range(2, vertices.length - 1).flatMap((d) =>
    triangulationsOf([vertices[d], ...vertices.slice(1, d)]).flatMap((right) =>
      triangulationsOf([w1, ...vertices.slice(d)]).map((left) => [
        [w1, w2, vertices[d]],
        ...right,
        ...left,
      ]),
    ),
  );
}

export const sortedChords = (pairs) =>
  pairs.map((pair) => pair.toSorted((a, b) => a - b)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);

export function chordsOf(n, triangles) {
  const sides = sortedChords(
    triangles.flatMap(([a, b, c]) => [
      [a, b],
      [b, c],
      [a, c],
    ]),
  );
  return sides.filter(
    ([a, b], i) => b - a > 1 && b - a < n - 1 && `${sides[i - 1]}` !== `${[a, b]}`,
  );
}

export function imageOfChords(n, chords, { rotation, reflect }) {
  const move = (i) => ((((reflect ? -i : i) + rotation) % n) + n) % n || n;
  return sortedChords(chords.map((chord) => chord.map(move)));
}

const area = (p, a, b) =>
  a.x
    .minus(p.x)
    .times(b.y.minus(p.y))
    .minus(a.y.minus(p.y).times(b.x.minus(p.x)));

/** Tries every triangle. */
export function chordalWeights(vertices, triangles, point) {
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((vertex) => vertices[vertex - 1]);
    const parts = [area(point, b, c), area(point, c, a), area(point, a, b)].map((part) =>
      part.over(area(a, b, c)),
    );
    if (parts.every((part) => part.sign >= 0)) {
      return vertices.map((_, i) => parts[triangle.indexOf(i + 1)] ?? Rational.ZERO);
    }
  }
  return null;
}

export const meanOf = (vectors) =>
  vectors[0].map((_, i) =>
    Rational.sum(vectors.map((vector) => vector[i])).over(Rational.from(vectors.length)),
  );

export const combination = (vertices, weights) => ({
  x: Rational.sum(vertices.map(({ x }, i) => x.times(weights[i]))),
  y: Rational.sum(vertices.map(({ y }, i) => y.times(weights[i]))),
});
