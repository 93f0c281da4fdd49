import { badInput } from "../errors.js";
import { Rational } from "../numbers/rational.js";
import { type Point, toPoint } from "../polygons/point.js";
import type { Polygon } from "../polygons/polygon.js";
import { spanOf } from "./axis.js";
import type { Block } from "./block.js";
import type { Frame } from "./frame.js";

/** The points of a batch, roughly for the kernels and exactly for what they leave. */
export interface Points {
  readonly count: number;
  /** Puts `block.count` points into the block, from the one at `start`. */
  fill(block: Block, start: number, frame: Frame): void;
  exactly(index: number): Point;
}

function firstNotFinite(values: Float64Array): number {
  for (let i = 0; i < values.length; i++) if (values[i] - values[i] !== 0) return i;
  return -1;
}

export function finiteDoubles(name: string, values: ArrayLike<number>): Float64Array {
  const doubles = values instanceof Float64Array ? values : new Float64Array(values);
  const index = firstNotFinite(doubles);
  if (index >= 0) throw badInput(`${name}[${index}] is not a finite number.`);
  return doubles;
}

export function listedPoints(values: ArrayLike<number>): Points {
  if (values.length % 2 !== 0) {
    throw badInput(`xy holds x1, y1, x2, y2, ..., so its length is even, not ${values.length}.`);
  }
  const xy = finiteDoubles("xy", values);
  return {
    count: xy.length / 2,
    fill(block, start, frame): void {
      frame.xAxis.localize(xy, 2 * start, block.count, block.x);
      frame.yAxis.localize(xy, 2 * start + 1, block.count, block.y);
    },
    exactly: (index) => toPoint([xy[2 * index], xy[2 * index + 1]]),
  };
}

export function gridPoints({ vertices }: Polygon, columns: number, rows: number): Points {
  if (![columns, rows].every((count) => Number.isSafeInteger(count) && count > 0)) {
    throw badInput(`A grid has at least 1 column and 1 row, not ${columns} by ${rows}.`);
  }
  const [left, right] = spanOf(vertices.map(({ x }) => x));
  const [bottom, top] = spanOf(vertices.map(({ y }) => y));
  const centre = (from: Rational, to: Rational, cell: number, cells: number): Rational =>
    from.plus(to.minus(from).times(Rational.of(BigInt(2 * cell + 1), BigInt(2 * cells))));
  return {
    count: columns * rows,
    fill(block, start, frame): void {
      // The frame is centred on the bounding box.
      const halfWidth = frame.xAxis.exactly(right);
      const halfHeight = frame.yAxis.exactly(top);
      for (let i = 0; i < block.count; i++) {
        const column = (start + i) % columns;
        const row = (start + i - column) / columns;
        block.x[i] = (halfWidth * (2 * column + 1 - columns)) / columns;
        block.y[i] = (halfHeight * (2 * row + 1 - rows)) / rows;
      }
    },
    exactly: (index) => ({
      x: centre(left, right, index % columns, columns),
      y: centre(bottom, top, Math.floor(index / columns), rows),
    }),
  };
}
