import type { TriangulationQuery } from "../../generated/graphql";

export type Shown = NonNullable<TriangulationQuery["triangulation"]>;

/** The region that is being pointed at, by its word; every part of the view shares it. */
export interface Lighting {
  readonly lit: string | null;
  readonly light: (word: string | null) => void;
}

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

export function lightingOf(
  word: string,
  { lit, light }: Lighting,
): Handlers & { className: string } {
  const [on, off] = [(): void => light(word), (): void => light(null)];
  return {
    className: lit === word ? "lit" : "",
    onPointerEnter: on,
    onPointerLeave: off,
    onFocus: on,
    onBlur: off,
  };
}
