import { AtlasError } from "../errors.js";
import { signOf } from "../numbers/integers.js";
import type { Lattice } from "./lattice.js";

/** Refuses a ring that is not strictly convex, naming a vertex by its position in the input. */
export function checkConvex(lattice: Lattice, sourcePositions: readonly number[]): void {
  const { n, xs, ys } = lattice;
  const refuse = (index: number, fault: string): AtlasError =>
    new AtlasError(
      "INVALID_POLYGON",
      `Vertex ${sourcePositions[index]} ${fault}, or use hullOf for the convex hull of the points.`,
      { vertex: sourcePositions[index] },
    );

  const turns = xs.map((_, i) => signOf(lattice.corner(i)));
  if (turns.includes(0)) {
    throw refuse(turns.indexOf(0), "is collinear with its neighbours. Move or remove it");
  }
  if (turns.includes(-1)) {
    throw refuse(
      turns.indexOf(-1),
      "turns the wrong way: it is reflex, or the boundary crosses itself there. Move it, check the order",
    );
  }

  // Left turns alone pass a pentagram. A ring that winds once turns from leftward to rightward once.
  const runsRight = (i: number): boolean =>
    (xs[(i + 1) % n] - xs[i] || ys[(i + 1) % n] - ys[i]) > 0n;
  const windings = turns
    .map((_, i) => i)
    .filter((i) => runsRight(i) && !runsRight((i + n - 1) % n));
  if (windings.length > 1) {
    throw refuse(
      windings[1],
      "starts a second winding, so the boundary crosses itself. List the vertices in order round the boundary",
    );
  }
}
