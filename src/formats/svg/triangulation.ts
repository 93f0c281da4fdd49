import { checkFlag } from "../../core/arguments.js";
import { cdsLabel } from "../../core/triangulations/cds.js";
import { chordBetween, isEdge } from "../../core/triangulations/chords.js";
import { ParsingTree, type Region } from "../../core/triangulations/parsingTree.js";
import { checkTriangulation, type Triangulation } from "../../core/triangulations/triangulation.js";
import { triangulationId } from "../ids.js";
import { document, dot, element, paint, polyline, round, type Xy } from "./markup.js";
import { describeChords, MARGIN, outline } from "./outline.js";

/** Past this, short straight chords vanish into the boundary, so chords bow inwards. */
const MOST_STRAIGHT = 20;

/** A regular polygon, counter-clockwise from the right. It grows with n to keep the numbers apart. */
class Disc {
  readonly isBowed: boolean;
  readonly size: number;
  readonly corners: Xy[];
  readonly #radius: number;
  readonly #onUnitCircle: Xy[];

  constructor(readonly n: number) {
    this.isBowed = n > MOST_STRAIGHT;
    this.#radius = Math.max(96, (n < 100 ? 4.6 : 5.6) * n);
    this.size = 2 * (this.#radius + MARGIN);
    this.#onUnitCircle = Array.from({ length: n }, (_, index) => [
      Math.cos((2 * Math.PI * index) / n),
      Math.sin((2 * Math.PI * index) / n),
    ]);
    this.corners = this.#onUnitCircle.map((point) => this.#toPage(point));
  }

  /** Bowed chords are the lines of the Poincaré disc, so they cross no more than straight ones. */
  readonly sideTo = (from: number, to: number): string => {
    const { n } = this;
    const end = this.corners[to - 1].map(round).join();
    const steps = (to - from + n) % n;
    if (!this.isBowed || 2 * steps === n || isEdge(n, chordBetween(from, to))) return `L${end}`;
    const bend = round(this.#radius * Math.abs(Math.tan((Math.PI * steps) / n)));
    return `A${bend},${bend} 0 0 ${2 * steps < n ? 1 : 0} ${end}`;
  };

  /** Where a region's node of the dual tree goes, or where a branch crosses a side. */
  middleOf(vertices: readonly number[]): Xy {
    return this.#bowed(this.#straightMiddle(vertices));
  }

  /** From the middle of one set of vertices to that of another, bowed as the chords are. */
  branch(from: readonly number[], to: readonly number[]): string {
    const [[x1, y1], [x2, y2]] = [this.#straightMiddle(from), this.#straightMiddle(to)];
    const steps = this.isBowed ? 12 : 1;
    const stop = (step: number): Xy => {
      const along = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      return this.#bowed([x1 + along * (x2 - x1), y1 + along * (y2 - y1)]);
    };
    return polyline(Array.from({ length: steps + 1 }, (_, step) => stop(step)));
  }

  /** The mean; but for a region that will be bowed, the symmedian point, which becomes its centre. */
  #straightMiddle(vertices: readonly number[]): Xy {
    const points = vertices.map((vertex) => this.#onUnitCircle[vertex - 1]);
    const opposite = (index: number): number => {
      const [a, b] = [points[(index + 1) % 3], points[(index + 2) % 3]];
      return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
    };
    const weights = points.map((_, index) =>
      this.isBowed && points.length === 3 ? opposite(index) : 1,
    );
    const whole = weights.reduce((a, b) => a + b);
    const mean = (axis: number): number =>
      points.reduce((sum, point, index) => sum + point[axis] * weights[index], 0) / whole;
    return [mean(0), mean(1)];
  }

  #bowed([x, y]: Xy): Xy {
    const shrink = this.isBowed ? 1 + Math.sqrt(1 - x * x - y * y) : 1;
    return this.#toPage([x / shrink, y / shrink]);
  }

  #toPage([x, y]: Xy): Xy {
    return [this.size / 2 + this.#radius * x, this.size / 2 - this.#radius * y];
  }
}

/** It crosses a straight chord at its midpoint, which keeps it within even the thinnest region. */
function dualTreeOf(triangulation: Triangulation, disc: Disc): string[] {
  const { root, regions } = new ParsingTree(triangulation);
  const join = (parent: Region, child: Region): string =>
    disc.isBowed
      ? disc.branch(parent.vertices, child.vertices)
      : disc.branch(parent.vertices, child.base) + disc.branch(child.base, child.vertices);
  const branches = (region: Region): string[] =>
    [region.left, region.right].flatMap((child) => (child ? join(region, child) : []));
  const radius = disc.isBowed ? 2.2 : 3.5;
  return [
    element("path", {
      d: disc.branch(root.base, root.vertices) + regions.flatMap(branches).join(""),
      ...paint(null, "accent"),
      "stroke-width": radius / 2,
    }),
    element(
      "g",
      paint("accent"),
      ...regions.map((region) => dot(disc.middleOf(region.vertices), radius)),
    ),
  ];
}

export function triangulationSvg(triangulation: Triangulation, dualTree = false): string {
  const { n, cds } = checkTriangulation(triangulation);
  checkFlag(dualTree, "dualTree");
  const disc = new Disc(n);
  return document({
    size: [disc.size, disc.size],
    title: `Triangulation ${triangulationId(triangulation)} of the ${n}-gon${dualTree ? ", with its dual tree" : ""}`,
    description: `${describeChords(triangulation)}${n > 3 ? ` CDS: ${cdsLabel(cds)}.` : ""}`,
    body: [...outline(disc, triangulation), ...(dualTree ? dualTreeOf(triangulation, disc) : [])],
  });
}
