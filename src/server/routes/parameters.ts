import type { Request } from "express";
import { badInput } from "../../core/errors.js";

/** True for `?name` and `?name=true`. */
export function flag(query: Request["query"], name: string): boolean {
  const value = query[name] ?? "false";
  if (typeof value === "string" && /^(?:|1|0|true|false)$/i.test(value)) {
    return !/0|false/i.test(value);
  }
  throw badInput(`${name} is true or false.`);
}
