import type { Dispatch, SetStateAction } from "react";
import type { TriangulationQuery } from "../../generated/graphql";

export type Shown = NonNullable<TriangulationQuery["triangulation"]>;

/** The region that is being pointed at, by its word; every part of the view shares it. */
export interface Lighting {
  readonly lit: string | null;
  readonly light: Dispatch<SetStateAction<string | null>>;
}

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

export function lightingOf(
  word: string,
  { lit, light }: Lighting,
): Handlers & { className: string } {
  const on = (): void => light(word);
  // The pointer may leave one region after the keyboard has reached another.
  const off = (): void => light((current) => (current === word ? null : current));
  return {
    className: lit === word ? "lit" : "",
    onPointerEnter: on,
    onPointerLeave: off,
    onFocus: on,
    onBlur: off,
  };
}
