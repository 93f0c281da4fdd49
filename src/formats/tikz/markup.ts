import type { Xy } from "../figures/page.js";

/** A figure's lengths in pixels become centimetres at this rate, which suits \small labels. */
export const CENTIMETRES = 0.02;

/** Never with an exponent, which TeX does not read. */
export function decimal(value: number, digits = 3): string {
  return value
    .toFixed(digits)
    .replace(/\.?0+$/, "")
    .replace(/^-0$/, "0");
}

export const pair = ([x, y]: Xy, digits?: number): string =>
  `(${decimal(x, digits)}, ${decimal(y, digits)})`;

/** The look of each part is a style at the top, where it is easy to change. */
export function picture(
  title: string,
  options: readonly string[],
  body: readonly string[],
): string {
  const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
  return [
    `% ${title}`,
    "\\begin{tikzpicture}[",
    ...indented(["line join=round", "line cap=round", ...options].map((option) => `${option},`)),
    "]",
    ...indented(body),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
