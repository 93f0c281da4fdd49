import { Field, ID, InterfaceType } from "type-graphql";
import { required } from "../describe.js";

@InterfaceType(required("Anything that has a permanent id, by which `node` finds it."))
export abstract class Node {
  @Field(() => ID, required("Such as N6, T6.2, O6.2, C6:1^3_3, K6:1.1.4^3_2.2.2 or P1."))
  get id(): string {
    throw new Error("Each type of node has its own id.");
  }
}
