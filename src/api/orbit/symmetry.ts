import { Field, Int, ObjectType } from "type-graphql";
import type { DihedralElement, Symmetry } from "../../core/triangulations/dihedral.js";
import { describedEnum, required } from "../describe.js";

export const SymmetryEnum = describedEnum<Symmetry>(
  "Symmetry",
  "The type of the group that fixes a triangulation.",
  {
    C1: "No symmetry.",
    C2: "A half turn.",
    C3: "Turns by a third.",
    D1: "One reflection.",
    D2: "A half turn and two reflections.",
    D3: "Turns by a third and three reflections.",
  },
);

@ObjectType(
  "DihedralElement",
  required("A symmetry of the n-gon, as `Triangulation.image` takes it."),
)
export class DihedralElementType implements DihedralElement {
  @Field(() => Int, required("From 0 to n - 1; applied after the reflection."))
  rotation!: number;

  @Field(() => Boolean, required("Whether vertex i first goes to -i, modulo n."))
  reflect!: boolean;
}
