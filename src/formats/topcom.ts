import { checkText } from "../core/arguments.js";
import { badInput, quote } from "../core/errors.js";
import { checkVertexCount, enforce, LIMITS } from "../core/limits.js";
import { invalidTriangulation } from "../core/triangulations/chords.js";
import { checkTriangulation, Triangulation } from "../core/triangulations/triangulation.js";

/** The triangles as TOPCOM prints them, numbered from 0. */
export function writeTopcom(triangulation: Triangulation): string {
  const { triangles } = checkTriangulation(triangulation);
  return `{${triangles.map((triangle) => `{${triangle.map((vertex) => vertex - 1).join()}}`).join()}}`;
}

/** Without `T[1] :=` and the semicolon, and the [0->6,3: ...] of some versions. */
export function withoutTopcomFrame(text: string): string {
  return text
    .trim()
    .replace(/^T ?\[[\d, ]+\]\s*:=\s*/, "")
    .replace(/;$/, "")
    .trimEnd()
    .replace(/^\[[\d, >-]+:([^]*)\]$/, "$1");
}

export function readTopcom(n: number, text: string): Triangulation {
  checkVertexCount(n);
  enforce(LIMITS.labelLength, checkText(text, "TOPCOM's triangles").length);
  const body = withoutTopcomFrame(text.replace(/\s+/g, " ").replace(/ ?([^\d ]) ?/g, "$1"));
  if (!/^\{\{\d+,\d+,\d+\}(?:,\{\d+,\d+,\d+\})*\}$/.test(body)) {
    throw badInput(
      `${quote(text)} is not one triangulation as TOPCOM prints it, like {{0,1,2},{0,2,3}}.`,
    );
  }
  const triangles = body
    .slice(2, -2)
    .split("},{")
    .map((triangle) => triangle.split(",").map(Number));
  const stray = triangles.flat().find((vertex) => vertex >= n);
  if (stray !== undefined) {
    throw invalidTriangulation(
      `TOPCOM numbers the ${n}-gon's vertices 0 to ${n - 1}, so there is no ${stray}.`,
    );
  }
  return Triangulation.fromTriangles(
    n,
    triangles.map((triangle) => triangle.map((vertex) => vertex + 1)),
  );
}
