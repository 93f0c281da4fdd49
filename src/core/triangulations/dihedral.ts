import { checkFlag, describe, expected, isRecord } from "../arguments.js";
import { badInput } from "../errors.js";
import { modulo } from "../numbers/integers.js";

/** An element of D_n: first i -> -i if `reflect`, then i -> i + rotation, modulo n. */
export interface DihedralElement {
  readonly rotation: number;
  readonly reflect: boolean;
}

/** The types that a stabilizer can have. Stored rows hold an index into this list. */
export const SYMMETRIES = ["C1", "C2", "C3", "D1", "D2", "D3"] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

export function symmetryIndex(rotations: number, hasReflections: boolean): number {
  return rotations - 1 + (hasReflections ? 3 : 0);
}

export function imageOfVertex(n: number, vertex: number, element: DihedralElement): number {
  return modulo((element.reflect ? -vertex : vertex) + (element.rotation % n) - 1, n) + 1;
}

/** Moves each vertex's value to the vertex's image. */
export function permuteByVertex<T>(values: readonly T[], element: DihedralElement): T[] {
  if (!isRecord(element)) throw expected("{ rotation, reflect }", element);
  if (!Number.isInteger(element.rotation)) {
    throw badInput(`A rotation is an integer, not ${describe(element.rotation)}.`);
  }
  checkFlag(element.reflect, "reflect");
  const moved = [...values];
  values.forEach((value, index) => {
    moved[imageOfVertex(values.length, index + 1, element) - 1] = value;
  });
  return moved;
}

/** The rotations, then the reflections, each by `rotation`. */
export function dihedralGroup(n: number): DihedralElement[] {
  return Array.from({ length: 2 * n }, (_, index) => ({
    rotation: index % n,
    reflect: index >= n,
  }));
}
