import { Block, type Kernel } from "../block.js";

export class MixtureKernel implements Kernel {
  /** Terms of one width take turns in one block. */
  readonly #scratch = new Map<number, Block>();

  constructor(
    readonly width: number,
    private readonly terms: readonly { share: number; kernel: Kernel }[],
  ) {}

  weigh(block: Block): void {
    const { capacity, source, count, weights } = block;
    weights.fill(0);
    for (const { share, kernel } of this.terms) {
      const { width } = kernel;
      const part = this.#scratch.get(width) ?? new Block(capacity, width);
      this.#scratch.set(width, part);
      part.load(source, count);
      kernel.weigh(part);
      for (let i = 0; i < count; i++) {
        if (part.weighed[i] === 0) block.leave(i);
        for (let entry = i * width; entry < (i + 1) * width; entry++) {
          weights[i * this.width + part.vertices[entry] - 1] += share * part.weights[entry];
        }
      }
    }
  }
}
