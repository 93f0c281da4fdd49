import { AtlasError, badInput } from "../errors.js";
import { checkVertexCount, enforce, LIMITS } from "../limits.js";
import { Rational } from "../numbers/rational.js";
import { isVertex } from "../triangulations/chords.js";
import { checkConvex } from "./convexity.js";
import { hullIndices } from "./hull.js";
import { Lattice } from "./lattice.js";
import { comparePoints, type Point, type PointLike, toPoint, twiceSignedArea } from "./point.js";
import { rootsOfUnity } from "./regular.js";

/** A strictly convex polygon with exact vertices, numbered from 1. Immutable. */
export class Polygon {
  readonly n: number;
  /** @internal */
  readonly lattice: Lattice;

  /** @internal */
  constructor(
    readonly vertices: readonly Point[],
    /** For each vertex, its position in the input, from 1. */
    readonly sourcePositions: readonly number[],
  ) {
    if (vertices.length < 3) {
      throw new AtlasError(
        "INVALID_POLYGON",
        `A polygon needs at least 3 distinct corners, not all on one line; these points give ${vertices.length}.`,
      );
    }
    this.n = checkVertexCount(vertices.length);
    this.lattice = new Lattice(vertices);
    checkConvex(this.lattice, sourcePositions);
  }

  /** Around the boundary, either way round. Repeats of the previous vertex, and of the first at the end, are dropped. */
  static fromVertices(ring: readonly PointLike[]): Polygon {
    const points = ring.map(toPoint);
    const differ = (a: number, b: number): boolean => comparePoints(points[a], points[b]) !== 0;
    const kept = points
      .map((_, index) => index)
      .filter((index) => index === 0 || differ(index, index - 1));
    if (kept.length > 1 && !differ(0, kept[kept.length - 1])) kept.pop();
    return Polygon.#pick(points, kept);
  }

  /** The convex hull, counter-clockwise from the earliest given corner. */
  static hullOf(cloud: readonly PointLike[]): Polygon {
    enforce(LIMITS.hullPoints, cloud.length);
    const points = cloud.map(toPoint);
    return Polygon.#pick(points, hullIndices(points));
  }

  /** On the unit circle, counter-clockwise from (1, 0), rounded to doubles. */
  static regular(n: number): Polygon {
    return Polygon.fromVertices(rootsOfUnity(checkVertexCount(n)));
  }

  static #pick(points: readonly Point[], indices: readonly number[]): Polygon {
    return new Polygon(
      indices.map((index) => points[index]),
      indices.map((index) => index + 1),
    );
  }

  get clockwise(): boolean {
    return this.lattice.mirrored;
  }

  /** Positive. */
  get area(): Rational {
    return this.lattice.area(this.lattice.twiceArea);
  }

  /** The areal function: the signed area of the triangle (point, v_j, v_k). */
  areal(j: number, k: number, point: PointLike): Rational {
    for (const vertex of [j, k]) {
      if (!isVertex(this.n, vertex)) {
        throw badInput(`There is no vertex ${vertex}: vertices are numbered 1 to ${this.n}.`);
      }
    }
    const twice = twiceSignedArea(toPoint(point), this.vertices[j - 1], this.vertices[k - 1]);
    return twice.times(Rational.of(1n, 2n));
  }
}
