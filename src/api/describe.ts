// Every decorated class imports this file, so the polyfill comes before any of them.
import "reflect-metadata";
import { registerEnumType } from "type-graphql";
import type { Rule } from "./cost/rule.js";

interface Described {
  readonly description: string;
  readonly complexity?: never;
}

/** A field that takes arguments or gives a list needs a price. It travels as type-graphql's `complexity`. */
export function required(description: string, price?: Rule): Described {
  return { description, complexity: price as never };
}

export function optional(description: string, price?: Rule): Described & { nullable: true } {
  return { ...required(description, price), nullable: true };
}

export const withDefault = <T>(
  defaultValue: T,
  description: string,
): { description: string; defaultValue: T } => ({
  description,
  defaultValue,
});

/** An enum whose values are their own names, from a description of each. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, string> {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(
    entries.map(([value, text]) => [value, { description: text }]),
  );
  registerEnumType(type, { name, description, valuesConfig });
  return type;
}
