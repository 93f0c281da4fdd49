import { checkList, describe, expected } from "../arguments.js";
import { badInput } from "../errors.js";
import { checkVertexCount } from "../limits.js";
import { catalan } from "../numbers/catalan.js";
import { uniformDraws } from "../numbers/random.js";
import { Printable } from "../printable.js";
import { Orbit } from "../symmetry/orbit.js";
import type { Cds } from "../triangulations/cds.js";
import { allChords, type Chord } from "../triangulations/chords.js";
import { SYMMETRIES } from "../triangulations/dihedral.js";
import { degreesOfSplits } from "../triangulations/splits.js";
import { checkTriangulation, Triangulation } from "../triangulations/triangulation.js";
import { cdsCensus, type CensusEntry } from "./census.js";
import { Conditions, isWithin, type Where } from "./conditions.js";
import { type Dimension, Layers } from "./layers.js";
import { Selection } from "./selection.js";
import { LEAST_WITH_PARTS, symmetricOrbits } from "./stabilizers.js";
import {
  addCounted,
  FIELDS,
  Grouping,
  type StatisticsRow,
  valuesOf,
  withSymmetry,
} from "./statistics.js";

export interface ChordFrequency {
  readonly chord: Chord;
  readonly triangulations: bigint;
}

type Member = readonly [Triangulation, Orbit];

/** How a question is answered: from a list of all matches, from the census, or by the recurrence. */
export function methodOf(
  conditions: Conditions,
  groupBy?: readonly Dimension[],
): "list" | "census" | "recurrence" {
  const { n, orbit, cds, symmetry, isVoid, isInvariant } = conditions;
  const isCountable = groupBy !== undefined && isInvariant && !groupBy.includes("HEIGHT");
  if (isVoid || orbit || n < LEAST_WITH_PARTS || (!isCountable && !symmetry.includes("C1"))) {
    return "list";
  }
  return isCountable && !cds && groupBy.includes("CDS") ? "census" : "recurrence";
}

/**
 * The triangulations of the n-gon that meet some conditions: counted, paged and sampled without
 * listing them. Only the symmetric ones are listed, where symmetry meets a chord, a height or a rank.
 */
export class Family extends Printable {
  /** @internal */
  readonly conditions: Conditions;
  #selection?: Selection;
  #exceptions?: Member[];
  #listed?: Member[];
  #census?: readonly CensusEntry[];

  constructor(
    readonly n: number,
    private readonly where: Where = {},
  ) {
    super();
    this.conditions = new Conditions(checkVertexCount(n), where);
  }

  get count(): bigint {
    const { picksSymmetry, isAll } = this.conditions;
    if (isAll) return catalan(this.n - 2);
    if (!picksSymmetry && methodOf(this.conditions) !== "list") return this.#selected().count;
    return this.statistics([]).at(0)?.triangulations ?? 0n;
  }

  /** A row for each combination that occurs, ascending. CDS classes go by their least members. */
  statistics(dimensions: readonly Dimension[]): StatisticsRow[] {
    const groupBy = [...new Set(checkList(dimensions, "an array of dimensions"))];
    const unknown = groupBy.findIndex(
      (name) => typeof name !== "string" || !Object.hasOwn(FIELDS, name),
    );
    if (unknown >= 0) throw expected(`one of ${Object.keys(FIELDS).join(", ")}`, groupBy[unknown]);
    const grouping = new Grouping(groupBy);
    const method = methodOf(this.conditions, groupBy);
    const isInvariant = this.conditions.isInvariant && !groupBy.includes("HEIGHT");
    if (method === "list") this.#addListed(groupBy, grouping);
    else if (method === "census") this.#addCensus(grouping);
    else {
      addCounted(new Layers(this.conditions, groupBy), groupBy, isInvariant, grouping);
      if (!isInvariant) this.#moveSymmetric(groupBy, grouping);
    }
    let places: Map<string, number> | undefined;
    const placeOf = (cds: Cds): number =>
      (places ??= new Map(this.#cdsCensus().map(([rank, own]) => [own.join(), rank]))).get(
        cds.join(),
      ) as number;
    return grouping.rows(isInvariant || method === "list", placeOf);
  }

  /** For every chord of the n-gon, in chord order. */
  chordFrequencies(): ChordFrequency[] {
    const { n } = this;
    const isListed = methodOf(this.conditions) === "list";
    const counts = isListed ? new Array<bigint>(n * n).fill(0n) : this.#selected().chordCounts();
    const placeOf = ([low, high]: Chord): number =>
      low === 1 ? (high - 2) * n + n - 1 : (low - 2) * n + high - 2;
    for (const [member] of isListed ? this.#members() : this.#excluded()) {
      for (const chord of member.chords) counts[placeOf(chord)] += isListed ? 1n : -1n;
    }
    return allChords(n).map((chord) => ({ chord, triangulations: counts[placeOf(chord)] }));
  }

  /** Up to `count` matches by rank, after the given triangulation if there is one. */
  first(count: number, after?: Triangulation): Triangulation[] {
    return this.#page(count, after, 1);
  }

  /** The last ones, before the given triangulation; still by rank. */
  last(count: number, before?: Triangulation): Triangulation[] {
    return this.#page(count, before, -1).reverse();
  }

  /** Independent uniform draws; none if nothing matches. A seed draws the same ones in every release. */
  sample(seed: number, count = 1): Triangulation[] {
    if (!Number.isSafeInteger(seed)) throw badInput(`A seed is an integer, not ${describe(seed)}.`);
    checkCount(count);
    const draws: Triangulation[] = [];
    const below = uniformDraws(seed);
    if (this.conditions.isAll) {
      return Array.from({ length: count }, () =>
        Triangulation.fromRank(this.n, below(catalan(this.n - 2))),
      );
    }
    if (methodOf(this.conditions) === "list") {
      const members = this.#members();
      while (members.length > 0 && draws.length < count) {
        draws.push(members[Number(below(BigInt(members.length)))][0]);
      }
      return draws;
    }
    for (const isAny = this.#isAny(); isAny && draws.length < count;) {
      const index = below(this.#selected().count);
      draws.push(...this.#slice(index, index + 1n));
    }
    return draws;
  }

  toJSON(): object {
    return { n: this.n, where: this.where };
  }

  /** @internal For a caller that has the census already. */
  withCensus(census: readonly CensusEntry[]): this {
    this.#census = census;
    return this;
  }

  /** Some triangulation without symmetry matches, or none does at all. */
  #isAny(): boolean {
    const { count } = this.#selected();
    return this.#slice(0n, count < 64n ? count : 64n).length > 0 || this.count > 0n;
  }

  /** In the direction of travel. */
  #page(count: number, from: Triangulation | undefined, direction: 1 | -1): Triangulation[] {
    checkCount(count);
    if (from != null) checkTriangulation(from, this.n);
    const isBeyond = (member: Triangulation): boolean =>
      from == null || direction * member.compare(from) > 0;
    if (methodOf(this.conditions) === "list") {
      const members = this.#members().map(([member]) => member);
      return (direction > 0 ? members : members.reverse()).filter(isBeyond).slice(0, count);
    }
    if (this.conditions.isAll) {
      const total = catalan(this.n - 2);
      const edge = from?.rank ?? (direction > 0 ? -1n : total);
      const length = Math.min(count, Number(direction > 0 ? total - 1n - edge : edge));
      return Array.from({ length }, (_, at) =>
        Triangulation.fromRank(this.n, edge + BigInt(direction * (at + 1))),
      );
    }
    const selection = this.#selected();
    const found: Triangulation[] = [];
    let edge = from ? selection.countBefore(from.splits) : direction > 0 ? 0n : selection.count;
    while (found.length < count && (direction > 0 ? edge < selection.count : edge > 0n)) {
      const next = edge + BigInt(direction * (count - found.length + 1));
      const members =
        direction > 0
          ? this.#slice(edge, next)
          : this.#slice(next > 0n ? next : 0n, edge).reverse();
      for (const member of members) if (isBeyond(member)) found.push(member);
      edge = next;
    }
    return found.slice(0, count);
  }

  /** Without those that the condition of symmetry rules out. */
  #slice(from: bigint, to: bigint): Triangulation[] {
    const { picksSymmetry, symmetry } = this.conditions;
    const members = Array.from(this.#selected().slice(from, to), (splits) =>
      Triangulation.fromDegrees(degreesOfSplits(splits)),
    );
    return picksSymmetry
      ? members.filter((member) => symmetry.includes(new Orbit(member).symmetry))
      : members;
  }

  #selected(): Selection {
    return (this.#selection ??= new Selection(new Layers(this.conditions)));
  }

  #cdsCensus(): readonly CensusEntry[] {
    return (this.#census ??= cdsCensus(this.n));
  }

  #membersOf(orbits: readonly Orbit[]): Member[] {
    return orbits.flatMap((orbit) =>
      orbit.members
        .filter((member) => this.conditions.admits(member))
        .map((member): Member => [member, orbit]),
    );
  }

  /** Every match, by rank, where the method is "list". */
  #members(): Member[] {
    const { n, orbit, symmetry, isVoid } = this.conditions;
    return (this.#listed ??= this.#membersOf(
      (isVoid ? [] : orbit ? [orbit] : symmetricOrbits(n)).filter((each) =>
        symmetry.includes(each.symmetry),
      ),
    ).sort(([a], [b]) => a.compare(b)));
  }

  /** The symmetric triangulations that meet the other conditions. */
  #symmetric(): Member[] {
    return (this.#exceptions ??= this.#membersOf(symmetricOrbits(this.n)));
  }

  #excluded(): Member[] {
    const { picksSymmetry, symmetry } = this.conditions;
    return picksSymmetry
      ? this.#symmetric().filter(([, orbit]) => !symmetry.includes(orbit.symmetry))
      : [];
  }

  #addListed(groupBy: readonly Dimension[], into: Grouping): void {
    const seen = new Set<string>();
    for (const [member, orbit] of this.#members()) {
      const values = valuesOf(member, orbit, groupBy);
      const name = `${into.keyOf(values)} ${orbit.representative.rank}`;
      into.add(values, 1n, seen.has(name) ? 0n : 1n);
      seen.add(name);
    }
  }

  #addCensus(into: Grouping): void {
    const { n, conditions } = this;
    for (const [, cds, counts] of this.#cdsCensus()) {
      const [ears, maxDegree] = [n - cds.length, cds.at(-1) ?? 0];
      if (!isWithin(conditions.ears, ears) || !isWithin(conditions.maxDegree, maxDegree)) continue;
      for (const symmetry of conditions.symmetry) {
        const count = counts[SYMMETRIES.indexOf(symmetry)];
        const group = withSymmetry(n, symmetry);
        if (count > 0) {
          into.add(
            { cds, ears, maxDegree, ...group },
            BigInt(count),
            BigInt(count / group.orbitSize),
          );
        }
      }
    }
  }

  /** The recurrence took them to have no symmetry. */
  #moveSymmetric(groupBy: readonly Dimension[], into: Grouping): void {
    const { picksSymmetry, symmetry } = this.conditions;
    if (!picksSymmetry && !groupBy.includes("SYMMETRY") && !groupBy.includes("ORBIT_SIZE")) return;
    for (const [member, orbit] of this.#symmetric()) {
      const values = valuesOf(member, orbit, groupBy);
      into.add({ ...values, ...withSymmetry(this.n, "C1") }, -1n);
      if (symmetry.includes(orbit.symmetry)) into.add(values, 1n);
    }
  }
}

function checkCount(count: number): void {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw badInput(`A count is a whole number from 0, not ${describe(count)}.`);
  }
}
