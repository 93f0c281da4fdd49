import { checkText, expected } from "../core/arguments.js";
import { badInput, quote } from "../core/errors.js";
import { checkVertexCount, enforce, LIMITS } from "../core/limits.js";
import { readInteger } from "../core/numbers/spelling.js";
import { CartographicClass } from "../core/symmetry/cartographicClass.js";
import { checkOrbit, type Orbit } from "../core/symmetry/orbit.js";
import { type Cds, cdsLabel } from "../core/triangulations/cds.js";
import { checkTriangulation, type Triangulation } from "../core/triangulations/triangulation.js";

export type Id =
  | { readonly kind: "catalogue"; readonly n: number }
  | { readonly kind: "triangulation" | "orbit"; readonly n: number; readonly rank: bigint }
  | { readonly kind: "cds" | "cartographicClass"; readonly n: number; readonly label: string }
  | { readonly kind: "savedPolygon"; readonly serial: bigint };

export const catalogueId = (n: number): string => `N${checkVertexCount(n)}`;

export function triangulationId(triangulation: Triangulation): string {
  return `T${checkTriangulation(triangulation).n}.${triangulation.rank}`;
}

export function orbitId(orbit: Orbit): string {
  const { n, rank } = checkOrbit(orbit).representative;
  return `O${n}.${rank}`;
}

export function cdsId(n: number, cds: Cds): string {
  return `C${checkVertexCount(n)}:${cdsLabel(cds).replaceAll(" ", "_")}`;
}

export function cartographicClassId(each: CartographicClass): string {
  if (!(each instanceof CartographicClass)) throw expected("a CartographicClass", each);
  return `K${each.n}:${each.label}`;
}

export const CLASS_LABEL = /^\d+\.\d+\.\d+(?:\^\d+)?(?:_\d+\.\d+\.\d+(?:\^\d+)?)*$/;

/** The class with the label of an id. NOT_FOUND if no triangulation has those shapes. */
export function readClassLabel(n: number, label: string): CartographicClass {
  enforce(LIMITS.labelLength, checkText(label, "a label of shapes").length);
  if (!CLASS_LABEL.test(label.trim())) {
    throw badInput(`${quote(label)} is not a list of shapes such as 1.1.4^3_2.2.2.`);
  }
  return CartographicClass.fromShapes(
    n,
    label
      .trim()
      .split("_")
      .map((shape) => {
        const [a, b, c, count = 1] = shape
          .split(/[.^]/)
          .map((digits) => Math.min(Number(digits), Number.MAX_SAFE_INTEGER));
        return { spans: [a, b, c], count };
      }),
  );
}

export const savedPolygonId = (serial: bigint): string => `P${serial}`;

export function readId(text: string): Id {
  enforce(LIMITS.labelLength, checkText(text, "an id").length);
  const [, letter = "", digits, rest] = /^([NTOCKP])(\d+)(.*)$/i.exec(text.trim()) ?? [];
  const prefix = letter.toUpperCase();
  const n = Number(digits);
  if (prefix === "N" && rest === "") return { kind: "catalogue", n };
  if (prefix === "P" && rest === "") return { kind: "savedPolygon", serial: readInteger(digits) };
  if (prefix === "C" && rest.startsWith(":")) return { kind: "cds", n, label: rest.slice(1) };
  if (prefix === "K" && rest.startsWith(":") && CLASS_LABEL.test(rest.slice(1))) {
    return { kind: "cartographicClass", n, label: rest.slice(1) };
  }
  if ((prefix === "T" || prefix === "O") && /^\.\d+$/.test(rest)) {
    return {
      kind: prefix === "T" ? "triangulation" : "orbit",
      n,
      rank: readInteger(rest.slice(1)),
    };
  }
  throw badInput(
    `${quote(text)} is not an id. Ids look like N6, T6.2, O6.2, C6:1^3_3, K6:1.1.4^3_2.2.2 or P1.`,
  );
}
