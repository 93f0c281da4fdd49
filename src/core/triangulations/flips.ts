import { INSPECT } from "../printable.js";
import { type Chord, chordBetween } from "./chords.js";
import { checkTriangulation, Triangulation } from "./triangulation.js";

/** The exchange of a chord for the other diagonal of its quadrilateral. */
export interface Flip {
  readonly removed: Chord;
  readonly added: Chord;
  readonly result: Triangulation;
}

export function degreesAfter(
  before: readonly number[],
  { removed, added }: Omit<Flip, "result">,
): number[] {
  const degrees = [...before];
  for (const end of removed) degrees[end - 1]--;
  for (const end of added) degrees[end - 1]++;
  return degrees;
}

export function flipFrom(degrees: readonly number[], removed: Chord, added: Chord): Flip {
  const flip = {
    removed,
    added,
    get result(): Triangulation {
      return Triangulation.fromDegrees(degreesAfter(degrees, { removed, added }));
    },
  };
  return Object.defineProperty(flip, INSPECT, { value: () => ({ ...flip }) });
}

/** One per chord, in chord order. Each result is built when it is read. */
export function flipsOf(triangulation: Triangulation): Flip[] {
  const { n, chords, triangles } = checkTriangulation(triangulation);
  const facing = new Map<number, number>();
  for (const [a, b, c] of triangles) {
    facing
      .set(a * n + b, c)
      .set(b * n + c, a)
      .set(c * n + a, b);
  }
  const across = (from: number, to: number): number => facing.get(from * n + to) as number;
  return chords.map((removed) => {
    const added = chordBetween(across(removed[0], removed[1]), across(removed[1], removed[0]));
    return flipFrom(triangulation.degrees, removed, added);
  });
}
