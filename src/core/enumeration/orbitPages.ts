import { AtlasError } from "../errors.js";
import { Orbit } from "../symmetry/orbit.js";
import { degreesOfSplits } from "../triangulations/splits.js";
import { Triangulation } from "../triangulations/triangulation.js";
import { OrbitWalker } from "./orbitWalker.js";

/** Towards the last ranks, representatives are far apart. */
export const MOST_STEPS = 30_000_000;

/** The pruned walk from any triangulation, in either direction. It goes by splits, so ranks may be of any size. */
class OrbitSeeker extends OrbitWalker {
  readonly found: Orbit[] = [];
  #steps = 0;

  constructor(
    n: number,
    private readonly count: number,
    private readonly direction: 1 | -1,
    private readonly from?: Triangulation,
  ) {
    super(n);
  }

  /** `isOnPath` while the regions so far are those of `from`. */
  seek(index: number, isOnPath = this.from !== undefined): void {
    const { n, direction } = this;
    const [low, high] = [this.low[index], this.high[index]];
    const start = isOnPath
      ? low + (this.from as Triangulation).splits[index] + 1
      : direction > 0
        ? low + 1
        : high - 1;
    for (
      let apex = start;
      low < apex && apex < high && this.found.length < this.count;
      apex += direction
    ) {
      if ((this.#steps += 1 + (n >> 6)) > MOST_STEPS) {
        throw new AtlasError(
          "LIMIT_EXCEEDED",
          `Here the orbits of the ${n}-gon lie too far apart to be paged. Page from the start, or ask for fewer.`,
        );
      }
      this.apex[index] = apex;
      if (!this.admits(index)) continue;
      if (apex - low > 1) [this.low[index + 1], this.high[index + 1]] = [low, apex];
      if (high - apex > 1) {
        [this.low[index + apex - low], this.high[index + apex - low]] = [apex, high];
      }
      if (index < n - 3) this.seek(index + 1, isOnPath && apex === start);
      else if (!isOnPath || apex !== start) {
        const splits = Array.from(this.apex, (own, at) => own - this.low[at] - 1);
        this.found.push(new Orbit(Triangulation.fromDegrees(degreesOfSplits(splits))));
      }
    }
    this.unplace(index);
  }
}

/** Up to `count` orbits whose representatives lie beyond `from`, in the direction of travel. */
export function orbitsBeyond(
  n: number,
  count: number,
  direction: 1 | -1,
  from?: Triangulation,
): Orbit[] {
  const seeker = new OrbitSeeker(n, count, direction, from);
  seeker.seek(0);
  return seeker.found;
}
