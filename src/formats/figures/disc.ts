import { chordBetween, isEdge } from "../../core/triangulations/chords.js";
import { MARGIN, type Xy } from "./page.js";

/** Past this, short straight chords vanish into the boundary, so chords bow inwards. */
const MOST_STRAIGHT = 20;

/** A regular polygon, counter-clockwise from the right. It grows with n to keep the numbers apart. */
export class Disc {
  readonly isBowed: boolean;
  readonly radius: number;
  readonly size: number;
  readonly corners: Xy[];
  readonly #onUnitCircle: Xy[];

  constructor(
    readonly n: number,
    radius = Math.max(96, (n < 100 ? 4.6 : 5.6) * n),
  ) {
    this.isBowed = n > MOST_STRAIGHT;
    this.radius = radius;
    this.size = 2 * (radius + MARGIN);
    this.#onUnitCircle = Array.from({ length: n }, (_, index) => [
      Math.cos((2 * Math.PI * index) / n),
      Math.sin((2 * Math.PI * index) / n),
    ]);
    this.corners = this.#onUnitCircle.map((point) => this.#toPage(point));
  }

  /**
   * Half the angle at the centre from one vertex to another, if their side bows, and else 0. Bowed
   * chords are the lines of the Poincaré disc, so they cross no more than straight ones.
   */
  readonly bowOf = (from: number, to: number): number => {
    const { n } = this;
    const steps = (to - from + n) % n;
    if (!this.isBowed || 2 * steps === n || isEdge(n, chordBetween(from, to))) return 0;
    return (Math.PI * (2 * steps < n ? steps : steps - n)) / n;
  };

  /** Where a region's node of the dual tree goes, or where a branch crosses a side. */
  middleOf(vertices: readonly number[]): Xy {
    return this.#bowed(this.#straightMiddle(vertices));
  }

  /** From the middle of one set of vertices to that of another, bowed as the chords are. */
  branch(from: readonly number[], to: readonly number[]): Xy[] {
    const [[x1, y1], [x2, y2]] = [this.#straightMiddle(from), this.#straightMiddle(to)];
    const steps = this.isBowed ? 12 : 1;
    return Array.from({ length: steps + 1 }, (_, step) => {
      const along = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      return this.#bowed([x1 + along * (x2 - x1), y1 + along * (y2 - y1)]);
    });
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
    return [this.size / 2 + this.radius * x, this.size / 2 - this.radius * y];
  }
}
