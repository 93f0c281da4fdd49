import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AtlasError, Rational } from "../../src/core/index.js";
import { readPolygonText } from "../../src/formats/index.js";
import { polygons } from "../support/arbitraries.js";
import { decorated, FORMS } from "../support/polygonForms.js";

const read = (text) => readPolygonText(text).map(({ x, y }) => [`${x}`, `${y}`]);
const values = (points) => points.map((point) => point.map((number) => `${Rational.from(number)}`));

const SPELLINGS = [(k) => `${k}`, (k) => (k / 16).toFixed(4), (k) => `${k}e-2`, (k) => `${k}/7`];
const titles = fc.constantFrom("", "Outline", "Plot 7", "Survey of 2024-03-05, second visit");
const comments = fc.constantFrom("", "checked", "(5, 3),", "5 3", '"unclosed [');

/** Moved off the origin, so that no first row is 0, 1. */
const pointsFor = ({ decimal }) =>
  fc
    .tuple(polygons(8), fc.constantFrom(...SPELLINGS.slice(0, decimal ? 3 : 4)))
    .map(([{ vertices }, spell]) =>
      vertices.map(({ x, y }) => [spell(x.toNumber() + 9), spell(y.toNumber())]),
    );

const JUNK = [
  "NaN",
  "null",
  "...",
  "?",
  "*",
  "q",
  "foo",
  "sqrt(2)",
  "(",
  ")",
  "[",
  "]",
  ",",
  ";",
  '"',
  "17",
];
const TOKEN = /\uE000\d+|\d+|\\?\p{L}+|--|\/\/|\S|\n/gu;

describe.each(Object.entries(FORMS))("%s", (_name, form) => {
  it("reads back exactly, with a title and comments", () => {
    fc.assert(
      fc.property(pointsFor(form), titles, comments, (points, title, comment) => {
        expect(read(decorated(form, form.write(points), title, comment))).toEqual(values(points));
      }),
      { numRuns: 60 },
    );
  });

  it("loses no vertex when any one token is damaged", () => {
    const outcomes = new Set();
    fc.assert(
      fc.property(pointsFor(form), titles, (points, title) => {
        const numbers = points.flat();
        const template = form.write(points.map((_, i) => [`\uE000${2 * i}`, `\uE000${2 * i + 1}`]));
        const fill = (text) => text.replace(/\uE000(\d+)/g, (_, index) => numbers[index]);
        for (const { 0: token, index } of template.matchAll(TOKEN)) {
          const own = fill(token);
          for (const put of ["", `${own}  ${own}`, ...JUNK.map((junk) => ` ${junk} `)]) {
            // Run into another number, a count is a vertex or a part of one.
            if (form.isCounted && index < 2 && /^(?:\d +\d|)$/.test(put)) continue;
            const damaged =
              fill(template.slice(0, index)) + put + fill(template.slice(index + token.length));
            const text = decorated(form, damaged, title, "");
            let found;
            try {
              found = read(text);
            } catch (error) {
              if (!(error instanceof AtlasError)) throw error;
              outcomes.add("refused");
              continue;
            }
            outcomes.add("read");
            const place = token[0] === "\uE000" ? Number(token.slice(1)) : -1;
            const meant = values(
              points.map((point, i) =>
                point.map((number, axis) =>
                  2 * i + axis === place && put === " 17 " ? "17" : number,
                ),
              ),
            );
            // Without its name, a column is x or y by its place.
            const isAxisName =
              /^(?:x|y|lat|lon|Northing|Easting)$/.test(token) ||
              template.slice(0, index).endsWith("ing ");
            const described = isAxisName
              ? [meant, meant.map((point) => point.toReversed())]
              : [meant];
            // Fewer than three vertices are refused as a polygon.
            if (found.length > 2) expect(described, text).toContainEqual(found);
          }
        }
      }),
      { numRuns: 2 },
    );
    expect([...outcomes].sort()).toEqual(["read", "refused"]);
  });
});
