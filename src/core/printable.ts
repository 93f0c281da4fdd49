/** Node's console calls this method. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (value: unknown, options: object) => string;

/** A result that is logged and serialized as what it means, not as the fields that it keeps. */
export abstract class Printable {
  abstract toJSON(): object;

  toString(): string {
    return JSON.stringify(this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    const { name } = this.constructor;
    if (depth !== null && depth < 0) return `[${name}]`;
    // Two levels more, so that pairs and points within its lists are not cut off.
    return `${name} ${inspect(this.toJSON(), { ...options, depth: depth === null ? null : depth + 2 })}`;
  }
}
