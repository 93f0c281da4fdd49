/** A run of points small enough to stay in the processor's cache, and room for their weights. */
export class Block {
  count = 0;
  /** In the frame's coordinates. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** 1 where the point's row holds its weights. */
  readonly weighed: Uint8Array;
  /** A row of `width` entries a point. Vertices ascend, from 1. */
  readonly vertices: Int32Array;
  readonly weights: Float64Array;

  constructor(
    readonly capacity: number,
    readonly width: number,
  ) {
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.weighed = new Uint8Array(capacity);
    this.weights = new Float64Array(capacity * width);
    // A kernel with an entry for every vertex leaves these as they are.
    this.vertices = new Int32Array(capacity * width).map((_, entry) => (entry % width) + 1);
  }
}

/** A coordinate system in doubles. It works a block at a time, so that no call is made per point. */
export interface Kernel {
  readonly width: number;
  /** Weighs each point that is surely inside and surely accurate, and leaves the others. */
  weigh(block: Block): void;
}

/** The error that a kernel may leave in a weight: under the promised 1e-9, with room to spare. */
export const ERROR_BUDGET = 4e-10;
