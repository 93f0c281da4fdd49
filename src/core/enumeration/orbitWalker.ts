import { Walker } from "./walker.js";

const UNPLACED = -1;

/**
 * Walks only the representatives of orbits, by pruning.
 *
 * A representative has an ear at vertex 2. Each other way of reading it, from some ear in either
 * direction, is a rival, and none may give smaller splits. A rival is compared as soon as its ear
 * is placed, as far as the regions placed so far reach; nearly all are settled within three steps.
 */
export class OrbitWalker extends Walker {
  /** At a * n + b: the apex of the region that closes the arc from a forwards to b. */
  readonly #apexOfArc = new Int32Array(this.n * this.n).fill(UNPLACED);
  /** Unsettled rivals, as the ear's position times 2, plus 1 if read backwards. */
  readonly #rivals = new Int32Array(2 * this.n);
  /** How many rivals were unsettled before each region was placed. */
  readonly #rivalCount = new Int32Array(this.n);
  readonly #arcsToRead = new Int32Array(2 * this.n);

  constructor(n: number) {
    super(n);
    this.#rivals[0] = 1;
    this.#rivalCount[0] = n > 3 ? 1 : 0;
  }

  protected override place(index: number): void {
    super.place(index);
    this.unplace(index);
  }

  protected unplace(index: number): void {
    this.#apexOfArc[this.low[index] * this.n + this.high[index]] = UNPLACED;
  }

  protected override admits(index: number): boolean {
    const { n } = this;
    const low = this.low[index];
    const apex = this.apex[index];
    const high = this.high[index];
    let unsettled = this.#rivalCount[index];
    this.#apexOfArc[low * n + high] = apex;
    this.#apexOfArc[apex * n + low] = high;
    this.#apexOfArc[high * n + apex] = low;

    if (index === 0) {
      if (apex !== 1) return false;
    } else if (high - low === 2) {
      for (let rival = 2 * apex; rival < 2 * apex + 2; rival++) {
        const order = this.#compare(rival);
        if (order < 0) return false;
        if (order === 0) this.#rivals[unsettled++] = rival;
      }
      if (index === n - 3) {
        for (let i = 0; i < this.#rivalCount[index]; i++) {
          if (this.#compare(this.#rivals[i]) < 0) return false;
        }
      }
    }
    this.#rivalCount[index + 1] = unsettled;
    return true;
  }

  /** The rival's splits against ours: negative if less, and 0 if equal as far as is known. */
  #compare(rival: number): number {
    const { n } = this;
    const arcs = this.#arcsToRead;
    const ear = rival >> 1;
    const backwards = (rival & 1) === 1;
    let from = ear + 1;
    let to = ear === 0 ? n - 1 : ear - 1;
    let waiting = 0;
    for (let index = 1; ; index++) {
      const apex = this.#apexOfArc[from * n + to];
      if (apex === UNPLACED) return 0;
      const before = (apex > from ? apex - from : apex - from + n) - 1;
      const after = (to > apex ? to - apex : to - apex + n) - 1;
      const right = backwards ? after : before;
      const order = right - (this.apex[index] - this.low[index] - 1);
      if (order !== 0) return order;

      if ((backwards ? before : after) > 0) {
        arcs[waiting++] = backwards ? from : apex;
        arcs[waiting++] = backwards ? apex : to;
      }
      if (right > 0) {
        if (backwards) from = apex;
        else to = apex;
      } else if (waiting > 0) {
        to = arcs[--waiting];
        from = arcs[--waiting];
      } else {
        return 0;
      }
    }
  }
}
