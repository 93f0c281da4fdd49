import { checkText } from "../core/arguments.js";
import { badInput, quote } from "../core/errors.js";
import { checkVertexCount, enforce, LIMITS } from "../core/limits.js";
import { readInteger } from "../core/numbers/spelling.js";
import { checkOrbit, type Orbit } from "../core/symmetry/orbit.js";
import { type Cds, cdsLabel } from "../core/triangulations/cds.js";
import { checkTriangulation, type Triangulation } from "../core/triangulations/triangulation.js";

export type Id =
  | { readonly kind: "catalogue"; readonly n: number }
  | { readonly kind: "triangulation" | "orbit"; readonly n: number; readonly rank: bigint }
  | { readonly kind: "cds"; readonly n: number; readonly label: string }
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

export const savedPolygonId = (serial: bigint): string => `P${serial}`;

export function readId(text: string): Id {
  enforce(LIMITS.labelLength, checkText(text, "an id").length);
  const [, letter = "", digits, rest] = /^([NTOCP])(\d+)(.*)$/i.exec(text.trim()) ?? [];
  const prefix = letter.toUpperCase();
  const n = Number(digits);
  if (prefix === "N" && rest === "") return { kind: "catalogue", n };
  if (prefix === "P" && rest === "") return { kind: "savedPolygon", serial: readInteger(digits) };
  if (prefix === "C" && rest.startsWith(":")) return { kind: "cds", n, label: rest.slice(1) };
  if ((prefix === "T" || prefix === "O") && /^\.\d+$/.test(rest)) {
    return {
      kind: prefix === "T" ? "triangulation" : "orbit",
      n,
      rank: readInteger(rest.slice(1)),
    };
  }
  throw badInput(`${quote(text)} is not an id. Ids look like N6, T6.2, O6.2, C6:1^3_3 or P1.`);
}
