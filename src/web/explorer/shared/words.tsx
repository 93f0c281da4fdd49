import { Fragment, type ReactElement } from "react";
import type { Symmetry } from "../../generated/graphql";

const POLYGONS = ["triangle", "quadrilateral", "pentagon", "hexagon", "heptagon", "octagon"];

export const polygonName = (n: number): string => POLYGONS[n - 3] ?? `${n}-gon`;

export const inFigures = (count: string | number): string => BigInt(count).toLocaleString("en");

export const counted = (count: string | number, noun: string): string =>
  `${inFigures(count)} ${noun}${`${count}` === "1" ? "" : "s"}`;

export const SYMMETRIES: Record<Symmetry, string> = {
  C1: "no symmetry",
  C2: "half turn",
  C3: "third turns",
  D1: "one mirror",
  D2: "two mirrors",
  D3: "three mirrors",
};

/** With real exponents. */
export function CdsLabel({ label }: { label: string }): ReactElement {
  return (
    <span>
      {label.split(" ").map((term, index) => {
        const [degree, multiplicity] = term.split("^");
        return (
          <Fragment key={term}>
            {index > 0 && " "}
            {degree || "∅"}
            {multiplicity && <sup>{multiplicity}</sup>}
          </Fragment>
        );
      })}
    </span>
  );
}
