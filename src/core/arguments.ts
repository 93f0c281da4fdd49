/* Plain JavaScript can pass anything, so public functions check their arguments with these. */

import { type AtlasError, badInput, quote } from "./errors.js";

/** Any value as a message shows it. It never runs the value's own code. */
export function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (typeof value === "bigint") return `${value}n`;
  if (value === null || typeof value === "number" || typeof value === "boolean") return `${value}`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return !name || name === "Object" ? "a plain object" : `an instance of ${name}`;
}

export function expected(wanted: string, value: unknown): AtlasError {
  return badInput(`Expected ${wanted}, but got ${describe(value)}.`);
}

export function checkText(value: string, wanted: string): string {
  if (typeof value !== "string") throw expected(`${wanted} as a string`, value);
  return value;
}

/** 0 and 1 will do, and nothing means false. */
export function checkFlag(value: boolean | undefined, name: string): boolean {
  if (![true, false, 0, 1, null, undefined].includes(value)) {
    throw expected(`true or false for ${name}`, value);
  }
  return Boolean(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !isList(value);
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** A copy in which holes are entries, so that they get checked too. */
export function checkList<T>(value: ArrayLike<T>, wanted: string): T[] {
  if (!isList(value)) throw expected(wanted, value);
  return Array.from(value);
}

export function checkNumbers(value: ArrayLike<number>, wanted: string): number[] {
  const numbers = checkList(value, wanted);
  const misfit = numbers.findIndex((entry) => typeof entry !== "number");
  if (misfit >= 0) throw expected(`a number at index ${misfit} of ${wanted}`, numbers[misfit]);
  return numbers;
}
