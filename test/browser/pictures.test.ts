import { expect, it } from "vitest";
import { ParsingTree, Polygon, Rational, Triangulation } from "../../src/core/index.js";
import { parsingTreeSvg } from "../../src/formats/svg/parsingTree.js";
import { polygonSvg } from "../../src/formats/svg/polygon.js";
import { triangulationSvg } from "../../src/formats/svg/triangulation.js";
import { sharedBrowser } from "../support/browser.js";

const open = sharedBrowser();
const tiny = Polygon.fromVertices([
  [0, 0],
  [0, 4e-200],
  [4e-200, 3e-200],
  [5e-200, 0],
]);

const PICTURES = [3, 60].flatMap((n) =>
  [Triangulation.fromRank(n, 0), Triangulation.fromSeed(n, 1)].flatMap((t) => [
    [`triangulation of ${n}`, triangulationSvg(t, true), n],
    [`tree of ${n}`, parsingTreeSvg(new ParsingTree(t)), n + 2 * (n - 2)],
    [
      `polygon of ${n}`,
      polygonSvg(Polygon.regular(n), t, [{ x: Rational.ZERO, y: Rational.ZERO }]),
      n + 1,
    ],
  ]),
);

it.each([...PICTURES, ["tiny clockwise polygon", polygonSvg(tiny), 4]])(
  "the %s has all its labels in the frame and apart, in both themes",
  async (_name, svg, labels) => {
    const page = await open(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    const { title, boxes, width, height } = await page.evaluate(() => ({
      title: document.title,
      boxes: Array.from(document.querySelectorAll("text"), (text) =>
        text.getBoundingClientRect().toJSON(),
      ),
      ...document.querySelector("rect").getBoundingClientRect().toJSON(),
    }));
    // A line's box is taller than its figures.
    const overlap = (a, b) =>
      a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
    expect([title.length > 10, boxes.length]).toEqual([true, labels]);
    expect(
      boxes.filter(
        (box) => box.left < 0 || box.top < 0 || box.right > width || box.bottom > height,
      ),
    ).toEqual([]);
    expect(
      boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other))),
    ).toEqual([]);

    const paper = () => page.evaluate(() => getComputedStyle(document.querySelector("rect")).fill);
    const light = await paper();
    await page.emulateMedia({ colorScheme: "dark" });
    expect([light, await paper()]).toEqual(["rgb(255, 255, 255)", "rgb(23, 27, 34)"]);
  },
);
