import { Batch } from "../batches/batch.js";
import { gridPoints, listedPoints } from "../batches/points.js";
import { badInput } from "../errors.js";
import { Rational, type RationalLike } from "../numbers/rational.js";
import { toleranceFor } from "../polygons/placement.js";
import { type PointLike, toPoint } from "../polygons/point.js";
import type { Polygon } from "../polygons/polygon.js";
import { Orbit } from "../symmetry/orbit.js";
import { Shapes } from "../symmetry/shapes.js";
import { invalidTriangulation } from "../triangulations/chords.js";
import type { ParsingTree } from "../triangulations/parsingTree.js";
import type { Triangulation } from "../triangulations/triangulation.js";
import { Coordinates } from "./coordinates.js";
import type { Rule } from "./rule.js";
import { ChordalRule } from "./rules/chordal.js";
import { MixtureRule } from "./rules/mixture.js";
import { meanValueRule, wachspressRule } from "./rules/smooth.js";
import { SymmetricRule } from "./rules/symmetric.js";

export interface Snapping {
  /**
   * A point outside by no more than this distance moves to the nearest boundary point.
   * By default 1e-14 times the largest absolute vertex coordinate; 0 is strict.
   */
  readonly tolerance?: RationalLike | null;
}

export interface WeightedSystem {
  readonly weight: RationalLike;
  readonly system: CoordinateSystem;
}

function checkFits(polygon: Polygon, triangulation: Triangulation): Triangulation {
  if (triangulation.n === polygon.n) return triangulation;
  throw invalidTriangulation(
    `A triangulation of the ${triangulation.n}-gon does not fit a polygon of ${polygon.n} vertices.`,
  );
}

/** A way to write each point of a polygon as a convex combination of the vertices. */
export class CoordinateSystem {
  readonly #rule: Rule;
  readonly #defaultTolerance: Rational;

  private constructor(
    readonly polygon: Polygon,
    rule: Rule,
  ) {
    this.#rule = rule;
    this.#defaultTolerance = toleranceFor(polygon);
  }

  static chordal(polygon: Polygon, triangulation: Triangulation): CoordinateSystem {
    return new CoordinateSystem(polygon, new ChordalRule(checkFits(polygon, triangulation)));
  }

  /** The mean over the triangulation's orbit. */
  static cartographic(polygon: Polygon, triangulation: Triangulation): CoordinateSystem {
    return CoordinateSystem.meanOfOrbits(polygon, [Orbit.of(triangulation)]);
  }

  /** The mean over all members of these orbits, such as those of one CDS. */
  static meanOfOrbits(polygon: Polygon, orbits: readonly Orbit[]): CoordinateSystem {
    if (orbits.length === 0) throw badInput("A mean needs at least one orbit.");
    for (const orbit of orbits) checkFits(polygon, orbit.representative);
    return new CoordinateSystem(polygon, new SymmetricRule(Shapes.ofOrbits(polygon.n, orbits)));
  }

  /** The mean over all triangulations, in closed form. */
  static catalanMean(polygon: Polygon): CoordinateSystem {
    return new CoordinateSystem(polygon, new SymmetricRule(Shapes.ofAll(polygon.n)));
  }

  static wachspress(polygon: Polygon): CoordinateSystem {
    return new CoordinateSystem(polygon, wachspressRule(polygon.n));
  }

  /** Irrational, so its exact results are null. */
  static meanValue(polygon: Polygon): CoordinateSystem {
    return new CoordinateSystem(polygon, meanValueRule(polygon.n));
  }

  /** A convex combination. Weights are not negative, and are scaled to sum to 1. */
  static mixture(polygon: Polygon, terms: readonly WeightedSystem[]): CoordinateSystem {
    if (terms.some(({ system }) => system.polygon !== polygon)) {
      throw badInput("Every system of a mixture must be built on the same Polygon.");
    }
    const rules = terms.map(({ weight, system }) => ({
      weight: Rational.from(weight),
      rule: system.#rule,
    }));
    return new CoordinateSystem(polygon, new MixtureRule(polygon.n, rules));
  }

  /** Chordal systems only: the tree that `regions` belong to. */
  get parsingTree(): ParsingTree | null {
    return this.#rule.locator?.tree ?? null;
  }

  /** Per vertex, 3 times the integral of its coordinate function. Null unless a combination of chordal systems. */
  get gkzVector(): Rational[] | null {
    return this.#rule.gkzVector(this.polygon.lattice);
  }

  /** In exact arithmetic. */
  at(point: PointLike, snapping: Snapping = {}): Coordinates {
    return new Coordinates(this.polygon, this.#rule, toPoint(point), this.#tolerance(snapping));
  }

  /** In doubles, within 1e-9 of `at`. `xy` is x1, y1, x2, y2, ... */
  batch(xy: ArrayLike<number>, snapping: Snapping = {}): Batch {
    return new Batch(this.polygon, this.#rule, listedPoints(xy), this.#tolerance(snapping));
  }

  /** A batch over the centres of a grid on the bounding box, row by row from the least y. */
  grid(columns: number, rows: number): Batch {
    const points = gridPoints(this.polygon, columns, rows);
    return new Batch(this.polygon, this.#rule, points, this.#defaultTolerance);
  }

  #tolerance({ tolerance }: Snapping): Rational {
    return tolerance == null ? this.#defaultTolerance : toleranceFor(this.polygon, tolerance);
  }
}
