import { Field, ID, Int, ObjectType } from "type-graphql";
import type { FlipGraph } from "../../core/flips/flipGraph.js";
import type { FlipPath } from "../../core/flips/flipPath.js";
import type { TamariOrder, TamariRelation } from "../../core/flips/tamari.js";
import { Orbit } from "../../core/symmetry/orbit.js";
import type { Chord } from "../../core/triangulations/chords.js";
import type { Flip } from "../../core/triangulations/flips.js";
import { orbitId, triangulationId } from "../../formats/ids.js";
import * as price from "../cost/prices.js";
import { describedEnum, required } from "../describe.js";
import { IntArrayScalar } from "../scalars.js";
import { TriangulationType } from "./triangulation.js";

@ObjectType(
  "Flip",
  required("The exchange of a chord for the other diagonal of its quadrilateral."),
)
export class FlipType {
  constructor(private readonly flip: Flip) {}

  @Field(() => [Int], required("The chord taken out.", price.pair))
  get removed(): Chord {
    return this.flip.removed;
  }

  @Field(() => [Int], required("The chord put in.", price.pair))
  get added(): Chord {
    return this.flip.added;
  }

  @Field(() => TriangulationType, required("The triangulation after the flip.", price.onePass))
  get result(): TriangulationType {
    return new TriangulationType(this.flip.result);
  }
}

@ObjectType("FlipPath", required("Flips that lead from one triangulation to another."))
export class FlipPathType {
  constructor(private readonly path: FlipPath) {}

  @Field(
    () => [FlipType],
    required("In order. The last one's result is the target.", ({ n }) => ({
      yields: 2 * (n - 3),
    })),
  )
  get flips(): FlipType[] {
    return this.path.flips.map((flip) => new FlipType(flip));
  }

  @Field(() => Int, required("The number of flips."))
  get length(): number {
    return this.path.length;
  }

  @Field(() => Int, required("Proved: no path is shorter."))
  get lowerBound(): number {
    return this.path.lowerBound;
  }

  @Field(() => Boolean, required("Whether length equals lowerBound, and so is the flip distance."))
  get shortest(): boolean {
    return this.path.shortest;
  }
}

const TamariOrderEnum = describedEnum<TamariOrder>(
  "TamariOrder",
  "How two triangulations compare in the Tamari lattice.",
  {
    BELOW: "Flips that each raise the rank lead to the other.",
    EQUAL: "They are the same.",
    ABOVE: "Flips that each lower the rank lead to the other.",
    INCOMPARABLE: "Every path goes both up and down.",
  },
);

@ObjectType("TamariRelation", required("Two triangulations in the Tamari lattice."))
export class TamariRelationType {
  constructor(private readonly relation: TamariRelation) {}

  @Field(() => TamariOrderEnum, required("Where this triangulation lies against the other."))
  get order(): TamariOrder {
    return this.relation.order;
  }

  @Field(() => TriangulationType, required("The greatest that is at or below both."))
  get meet(): TriangulationType {
    return new TriangulationType(this.relation.meet);
  }

  @Field(() => TriangulationType, required("The least that is at or above both."))
  get join(): TriangulationType {
    return new TriangulationType(this.relation.join);
  }
}

@ObjectType(
  "FlipGraph",
  required("All triangulations, or all orbits, joined where a flip leads from one to another."),
)
export class FlipGraphType {
  constructor(
    private readonly graph: FlipGraph,
    private readonly ofOrbits: boolean,
  ) {}

  @Field(
    () => [ID],
    required("By rank.", ({ n, count }) => ({ work: count * price.rank(n), yields: count })),
  )
  get ids(): string[] {
    return this.graph.nodes.map((node) =>
      this.ofOrbits ? orbitId(new Orbit(node)) : triangulationId(node),
    );
  }

  @Field(
    () => IntArrayScalar,
    required(
      "Pairs of positions in ids, from 0, the lesser first. No loop, no repeat.",
      ({ n, count }) => ({ yields: count * (n - 3) }),
    ),
  )
  get edges(): Int32Array {
    return this.graph.edges;
  }
}
