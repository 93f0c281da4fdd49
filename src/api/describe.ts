// Every decorated class imports this file, so the polyfill comes before any of them.
import "reflect-metadata";
import { registerEnumType } from "type-graphql";

export const required = (description: string): { description: string } => ({ description });

export const optional = (description: string): { description: string; nullable: true } => ({
  description,
  nullable: true,
});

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
