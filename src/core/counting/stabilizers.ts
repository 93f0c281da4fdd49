import { Orbit } from "../symmetry/orbit.js";
import { SYMMETRIES } from "../triangulations/dihedral.js";
import { Triangulation } from "../triangulations/triangulation.js";
import type { Recurrence, Table } from "./recurrence.js";
import { BARRED } from "./traits.js";

/** How many elements each of SYMMETRIES has. */
export const GROUP_ORDERS = [1, 2, 3, 2, 4, 6];

/** Below this the parts degenerate, and the few triangulations are listed instead. */
export const LEAST_WITH_PARTS = 5;

/**
 * By code, the triangulations that have each of SYMMETRIES. A symmetric one is a part, repeated
 * about the centre; `a` and `b` are the regions at that part's ends. The recurrence names no chord.
 */
export function byStabilizer(recurrence: Recurrence): Map<number, bigint[]> {
  const { n, traits } = recurrence;
  const counts = new Map<number, bigint[]>();
  /** `shares` says how a set that some group fixes enters the count of each stabilizer. */
  const add = (
    table: Table | false,
    places: number,
    copies: number,
    shares: number[],
    ends: (a: number, b: number) => [number, number][],
  ): void => {
    if (!table) return;
    table.keys.forEach((key, at) => {
      const code = recurrence.sum(
        copies * recurrence.codeOf(key),
        ...ends(recurrence.lowOf(key), recurrence.highOf(key)),
      );
      if (code === BARRED) return;
      const row = counts.get(code) ?? SYMMETRIES.map(() => 0n);
      for (const [type, share] of shares.entries()) {
        if (share !== 0) row[type] += BigInt(share * places) * table.counts[at];
      }
      counts.set(code, row);
    });
  };
  const part = (span: number): Table | false =>
    Number.isInteger(span) && recurrence.part(0, span, n);
  const mirror = [-1, 0, 0, 1, 0, 0];
  add(part(n - 1), 1, 1, [1, 0, 0, 0, 0, 0], (a, b) => [
    [1, a],
    [1, b],
  ]);
  add(part(n / 2), n / 2, 2, [-1, 1, 0, 0, 0, 0], (a, b) => [[2, a + b]]);
  add(part(n / 3), n / 3, 3, [-1, 0, 1, 0, 0, 0], (a, b) => [[3, a + b + 1]]);
  // A mirror runs along a chord, or across the middle of an edge, or of a chord whose two regions form a kite.
  add(part(n / 2), n / 2, 2, mirror, (a, b) => [
    [1, 2 * a],
    [1, 2 * b],
  ]);
  add(part((n - 1) / 2), n, 2, mirror, (a, b) => [
    [1, 2 * a + 1],
    [2, b + 1],
  ]);
  const kite = n % 2 === 0 && (traits.isSimple ? part(n / 2) : recurrence.join(0, n / 2, n, 1));
  add(kite, n / 2, 2, mirror, (a, b) => [
    [1, 2 * a - 1],
    [1, 2 * b - 1],
  ]);
  add(part(n / 4), n / 2, 4, [2, -1, 0, -2, 1, 0], (a, b) => [
    [2, 2 * a + 2],
    [2, 2 * b + 1],
  ]);
  add(part(n / 6), n / 3, 6, [3, 0, -1, -3, 0, 1], (a, b) => [
    [3, 2 * a + 3],
    [3, 2 * b + 1],
  ]);
  return counts;
}

/** The orbits with any symmetry: about the square root of all. */
export function symmetricOrbits(n: number): Orbit[] {
  const found = new Map<string, Orbit>();
  const add = (regions: readonly number[]): void => {
    const orbit = Orbit.of(Triangulation.fromDegrees(regions.map((count) => count - 1)));
    found.set(orbit.representative.degrees.join(), orbit);
  };
  /** Each part as its ends' regions and those of the vertices between. */
  const forEachPart = (
    span: number,
    visit: (a: number, b: number, inner: number[], apex: number) => void,
  ): void => {
    if (span === 1) visit(0, 0, [], 0);
    if (!Number.isInteger(span) || span === 1) return;
    for (const { degrees, splits } of Triangulation.all(span + 1)) {
      const [b, a, ...inner] = degrees.map((degree) => degree + 1);
      visit(a, b, inner, splits[0]);
    }
  };
  forEachPart(n / 3, (a, b, inner) => add([0, 1, 2].flatMap(() => [a + b + 1, ...inner])));
  forEachPart((n - 1) / 2, (a, b, inner) =>
    add([2 * a + 1, ...inner, b + 1, b + 1, ...inner.toReversed()]),
  );
  forEachPart(n / 2, (a, b, inner, apex) => {
    const kite = inner.with(apex, inner[apex] + 1);
    add([a + b, ...inner, a + b, ...inner]);
    add([2 * a, ...inner, 2 * b, ...inner.toReversed()]);
    add([2 * a - 1, ...kite, 2 * b - 1, ...kite.toReversed()]);
  });
  return [...found.values()];
}
