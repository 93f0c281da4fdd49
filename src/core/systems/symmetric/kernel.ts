import type { Block, Kernel } from "../../kernels/block.js";
import type { Frame } from "../../kernels/frame.js";
import { FaceCache, NO_FACE, spansInUse } from "./faceCache.js";
import { FaceFinder } from "./faceFinder.js";
import type { Shapes } from "./shapes.js";

type Faces = Pick<FaceCache, "find" | "functions">;

const CACHE_BYTES = 2 ** 26;
const FEWEST_POINTS_TO_CACHE = 30_000;

/** Finds each point's face anew: for few points, or more faces than are worth keeping. */
class FreshFaces implements Faces {
  readonly functions: Float64Array<ArrayBuffer>;

  constructor(private readonly finder: FaceFinder) {
    this.functions = new Float64Array(3 * finder.frame.n);
  }

  find(x: number, y: number): number {
    return this.finder.locate(x, y) && this.finder.writeFunction(this.functions, 0) ? 0 : NO_FACE;
  }
}

class SymmetricKernel implements Kernel {
  constructor(
    readonly width: number,
    private readonly faces: Faces,
  ) {}

  weigh(block: Block): void {
    const { count, weights } = block;
    const { width, faces } = this;
    for (let i = 0; i < count; i++) {
      const x = block.x(i);
      const y = block.y(i);
      let at = faces.find(x, y) | 0;
      if (at === NO_FACE) {
        block.leave(i);
        continue;
      }
      const { functions } = faces;
      for (let entry = (i * width) | 0, end = (entry + width) | 0; entry < end; entry++) {
        const weight = functions[at] * x + functions[(at + 1) | 0] * y + functions[(at + 2) | 0];
        // The greater of the weight and 0, without a branch.
        weights[entry] = 0.5 * (weight + Math.abs(weight));
        at = (at + 3) | 0;
      }
    }
  }
}

export function symmetricKernel(frame: Frame, shapes: Shapes, points: number): Kernel {
  const finder = new FaceFinder(frame, shapes);
  // Two chords cross about one time in three.
  const faces = ((spansInUse(finder).size * frame.n) / 2) ** 2 / 6;
  const worthCaching =
    points > FEWEST_POINTS_TO_CACHE + 4 * faces && 24 * frame.n * faces < CACHE_BYTES;
  return new SymmetricKernel(
    frame.n,
    worthCaching ? new FaceCache(finder) : new FreshFaces(finder),
  );
}
