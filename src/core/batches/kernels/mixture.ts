import { Block, type Kernel } from "../block.js";

export class MixtureKernel implements Kernel {
  /** Terms of one width take turns in one block. */
  readonly #scratch = new Map<number, Block>();

  constructor(
    readonly width: number,
    private readonly terms: readonly { share: number; kernel: Kernel }[],
  ) {}

  weigh({ capacity, source, count, weighed, weights }: Block): void {
    weights.fill(0);
    for (const { share, kernel } of this.terms) {
      const { width } = kernel;
      const part = this.#scratch.get(width) ?? new Block(capacity, width);
      this.#scratch.set(width, part);
      part.load(source, count);
      kernel.weigh(part);
      for (let i = 0; i < count; i++) {
        weighed[i] &= part.weighed[i];
        for (let entry = i * width; entry < (i + 1) * width; entry++) {
          weights[i * this.width + part.vertices[entry] - 1] += share * part.weights[entry];
        }
      }
    }
  }
}
