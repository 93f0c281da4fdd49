import { csvFormatRows } from "d3-dsv";
import { asText } from "../../../formats/spreadsheet";

/** Text, or mathematics with its plain spelling. */
export type Cell = string | number | { readonly text: string; readonly math: string };

export interface Table {
  readonly columns: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
}

export const wedgeCell = (vertices: readonly number[]): Cell => ({
  text: vertices.join("-"),
  math: vertices.join("{\\wedge}"),
});

export const cdsCell = (label: string): Cell => ({
  text: label,
  math: label.replace(/\^(\d+)/g, "^{$1}").replaceAll(" ", "\\,") || "\\emptyset",
});

export function toCsv({ columns, rows }: Table): string {
  const textOf = (cell: Cell): string => asText(typeof cell === "object" ? cell.text : `${cell}`);
  return `${csvFormatRows([columns, ...rows].map((row) => row.map(textOf)))}\n`;
}

const NUMBER = /^(-?\d+(?:\.\d+)?)(?:e([-+]?\d+))?(?:\/(\d+))?$/;

const ESCAPES: Record<string, string | undefined> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "−": "$-$",
  // After \\, these two would be read as its options.
  "[": "{[}",
  "*": "{*}",
};

function latexOf(cell: Cell): string {
  if (typeof cell === "object") return `$${cell.math}$`;
  const [, digits, exponent, denominator] = NUMBER.exec(`${cell}`) ?? [];
  if (digits) {
    return `$${digits}${exponent ? `\\cdot10^{${Number(exponent)}}` : ""}${denominator ? `/${denominator}` : ""}$`;
  }
  return `${cell}`
    .replace(/\s+/g, " ")
    .replace(/[\\^~<>|−[*&%$#_{}]/g, (mark) => ESCAPES[mark] ?? `\\${mark}`)
    .replace(/[^ -~]/gu, (other) => `U+${other.codePointAt(0)?.toString(16).toUpperCase() ?? ""}`);
}

/** A tabular that needs no package. Columns of numbers align to the right. */
export function toLatex({ columns, rows }: Table): string {
  const isNumber = (cell: Cell): boolean => typeof cell !== "object" && NUMBER.test(`${cell || 0}`);
  const alignment = columns.map((_, at) => (rows.every((row) => isNumber(row[at])) ? "r" : "l"));
  const line = (row: readonly Cell[]): string => `  ${row.map(latexOf).join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{${alignment.join("")}}`,
    ...["  \\hline", line(columns), "  \\hline", ...rows.map(line), "  \\hline"],
    "\\end{tabular}\n",
  ].join("\n");
}
