import type { Xy } from "../../../formats/figures/page";
import { REACH } from "../shared/reach";

/** A point as it is typed: each part a decimal or a fraction. */
export interface Spot {
  readonly x: string;
  readonly y: string;
}

export interface Scene {
  readonly vertices: readonly Spot[];
  readonly point: Spot;
}

const PAPER = { vertices: "2_1~2_2~1_2~0_1~0_0~1_0", x: "7/4", y: "3/2" };

export const writeVertices = (vertices: readonly Spot[]): string =>
  vertices.map(({ x, y }) => `${x}_${y}`).join("~");

/** Without vertices of its own, the polygon is the paper's hexagon, or else a regular one. */
export function readScene(params: URLSearchParams, n: number): Scene {
  const size = Math.min(Math.max(n, 3), REACH.anything);
  const usual =
    size === 6 ? PAPER : { vertices: writeVertices(regularVertices(size)), x: "1/4", y: "1/8" };
  const vertices = (params.get("vertices") ?? usual.vertices).split("~").map((pair) => {
    const [x, y = ""] = pair.split("_");
    return { x, y };
  });
  return { vertices, point: { x: params.get("x") ?? usual.x, y: params.get("y") ?? usual.y } };
}

/** The parameters for a polygon with a point that is inside it, and in short numbers. */
export function sceneAround(vertices: readonly Spot[]): Record<"vertices" | "x" | "y", string> {
  const camera = new Camera(vertices);
  const corners = vertices.map((vertex) => camera.toStage(toXy(vertex)));
  const mean = (axis: number): number =>
    corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return { vertices: writeVertices(vertices), ...camera.fromStage([mean(0), mean(1)]) };
}

/** Only for drawing. Text that is no number is the server's to explain, and is drawn at 0. */
function toNumber(text: string): number {
  const [numerator, denominator = "1"] = text.normalize("NFKC").replace(/[−–]/g, "-").split("/");
  const value = Number(numerator) / Number(denominator);
  return Number.isFinite(value) ? value : 0;
}

export const toXy = ({ x, y }: Spot): Xy => [toNumber(x), toNumber(y)];

function regularVertices(n: number): Spot[] {
  const rounded = (value: number): string => `${Number(value.toFixed(n > 60 ? 8 : 3))}`;
  return Array.from({ length: n }, (_, index) => ({
    x: rounded(Math.cos((2 * Math.PI * index) / n)),
    y: rounded(Math.sin((2 * Math.PI * index) / n)),
  }));
}

export function boundsOf(points: readonly Xy[]): [least: Xy, greatest: Xy] {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return [
    [Math.min(...xs), Math.min(...ys)],
    [Math.max(...xs), Math.max(...ys)],
  ];
}

/** The side of the square drawing, and of the part that a polygon fills. */
export const STAGE = 300;
const FILLED = 232;

/** Maps the plane to the drawing and back. */
export class Camera {
  /** What a dragged point moves by: a power of ten, so that its numbers stay short. */
  readonly step: number;
  readonly #centre: Xy;
  readonly #scale: number;

  constructor(vertices: readonly Spot[]) {
    const [[left, bottom], [right, top]] = boundsOf(vertices.map(toXy));
    const size = Math.max(right - left, top - bottom) || 1;
    this.step = 10 ** Math.floor(Math.log10(size / 150));
    this.#centre = [(left + right) / 2, (bottom + top) / 2];
    this.#scale = FILLED / size;
  }

  toStage([x, y]: Xy): Xy {
    return [
      STAGE / 2 + (x - this.#centre[0]) * this.#scale,
      STAGE / 2 - (y - this.#centre[1]) * this.#scale,
    ];
  }

  fromStage([x, y]: Xy): Spot {
    const snapped = (value: number): string =>
      `${Number((Math.round(value / this.step) * this.step).toPrecision(15))}`;
    return {
      x: snapped(this.#centre[0] + (x - STAGE / 2) / this.#scale),
      y: snapped(this.#centre[1] - (y - STAGE / 2) / this.#scale),
    };
  }
}
