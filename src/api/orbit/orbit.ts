import type { GraphQLResolveInfo } from "graphql";
import { Ctx, Field, ID, Info, Int, ObjectType } from "type-graphql";
import { CoordinateSystem } from "../../core/coordinates/coordinateSystem.js";
import { CartographicClass } from "../../core/symmetry/cartographicClass.js";
import type { Orbit } from "../../core/symmetry/orbit.js";
import type { DihedralElement, Symmetry } from "../../core/triangulations/dihedral.js";
import { orbitId } from "../../formats/ids.js";
import { CdsClassType } from "../cds/cdsClass.js";
import type { Context } from "../context.js";
import { CoordinateSystemType } from "../coordinates/coordinateSystem.js";
import { OnArg, polygonOn, systemOnPrice } from "../coordinates/systemOn.js";
import * as price from "../cost/prices.js";
import { optional, required } from "../describe.js";
import { Node } from "../node/node.js";
import { connectionOf } from "../pages/connection.js";
import type { PolygonInput } from "../polygon/polygonInput.js";
import { TriangulationType } from "../triangulation/triangulation.js";
import { CartographicClassType } from "./cartographicClass.js";
import { DihedralElementType, SymmetryEnum } from "./symmetry.js";

@ObjectType("Orbit", {
  implements: Node,
  description: "The triangulations that rotations and reflections turn into each other.",
})
export class OrbitType {
  constructor(private readonly value: Orbit) {}

  @Field(() => ID, required("O, n, and the representative's rank: O6.2.", price.ranked))
  get id(): string {
    return orbitId(this.value);
  }

  @Field(() => Int, required("The number of vertices."))
  get n(): number {
    return this.value.representative.n;
  }

  @Field(() => TriangulationType, required("The member whose rank is least."))
  get representative(): TriangulationType {
    return new TriangulationType(this.value.representative);
  }

  @Field(
    () => Int,
    required("The number of members, which divides 2n.", ({ n }) => ({ work: price.sorted(n) })),
  )
  get size(): number {
    return this.value.size;
  }

  @Field(
    () => SymmetryEnum,
    required("The type of the stabilizer.", ({ n }) => ({ work: price.sorted(n) })),
  )
  get symmetry(): Symmetry {
    return this.value.symmetry;
  }

  @Field(
    () => [DihedralElementType],
    required(
      "What fixes the representative: the rotations, then the reflections, each by `rotation`.",
      ({ n }) => ({ work: price.sorted(n), yields: 6 }),
    ),
  )
  get stabilizer(): readonly DihedralElement[] {
    return this.value.stabilizer;
  }

  @Field(
    () => [TriangulationType],
    required("All of them, by rank.", ({ n }) => ({ work: 4 * n * price.pass(n), yields: 2 * n })),
  )
  get members(): TriangulationType[] {
    return this.value.members.map((member) => new TriangulationType(member));
  }

  @Field(
    () => CdsClassType,
    required("The chordal degree sequence that the members share.", ({ n }) => ({
      work: 2 * price.pass(n),
    })),
  )
  get cds(): CdsClassType {
    return new CdsClassType(this.n, this.value.representative.cds);
  }

  @Field(
    () => CartographicClassType,
    required("The orbits that give the same cartographic system. For any n.", ({ n }) => ({
      work: 3 * price.sorted(n),
    })),
  )
  get cartographicClass(): CartographicClassType {
    return new CartographicClassType(CartographicClass.of(this.value.representative));
  }

  @Field(
    () => CoordinateSystemType,
    optional("Its cartographic system on a polygon.", systemOnPrice({ cartographic: {} })),
  )
  async system(
    @OnArg()
    on: PolygonInput,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<CoordinateSystemType> {
    return new CoordinateSystemType(
      CoordinateSystem.meanOfOrbits(await polygonOn(on, context, info), [this.value]),
    );
  }
}

export const OrbitConnection = connectionOf(
  "Orbit",
  () => OrbitType,
  (item: Orbit) => new OrbitType(item),
);
