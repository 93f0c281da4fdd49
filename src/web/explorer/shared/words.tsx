import { Fragment, type ReactElement } from "react";
import type { Symmetry } from "../../generated/graphql";

const POLYGONS = ["triangle", "quadrilateral", "pentagon", "hexagon", "heptagon", "octagon"];

export const polygonName = (n: number): string => POLYGONS[n - 3] ?? `${n}-gon`;

type Count = string | number | bigint;

const superscript = (number: number | string): string =>
  `${number}`.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+digit]);

/** Exact up to so many digits, and then to four of them. */
export function roundly(count: Count, mostDigits = 13): string {
  const digits = `${count}`;
  if (digits.length <= mostDigits) return BigInt(count).toLocaleString("en");
  const [mantissa, exponent] = Number(digits.slice(0, 12)).toExponential(3).split("e");
  return `≈\u00a0${mantissa}\u00a0×\u00a010${superscript(Number(exponent) + digits.length - 12)}`;
}

export const inFigures = (count: Count): string => roundly(count, 60);

const plural = (count: Count, noun: string): string => `${noun}${`${count}` === "1" ? "" : "s"}`;

export const counted = (count: Count, noun: string): string =>
  `${inFigures(count)} ${plural(count, noun)}`;

export const countedRoundly = (count: Count, noun: string): string =>
  `${roundly(count)} ${plural(count, noun)}`;

/** A long number may go on to the next line after any of its commas. */
export function breakable(text: string): ReactElement[] {
  return text.split(/(?<=,)/).map((part, index) => (
    <Fragment key={index}>
      {part}
      {text.length > 30 && <wbr />}
    </Fragment>
  ));
}

export const SYMMETRIES: Record<Symmetry, string> = {
  C1: "no symmetry",
  C2: "half turn",
  C3: "third turns",
  D1: "one mirror",
  D2: "two mirrors",
  D3: "three mirrors",
};

export const inSuperscripts = (label: string): string =>
  label.replace(/\^(\d+)/g, (_, exponent: string) => superscript(exponent));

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

/** The shapes of a cartographic class, or the first so many. */
export function Shapes({
  shapes,
  most = Infinity,
}: {
  shapes: readonly { spans: number[]; count: number }[];
  most?: number;
}): ReactElement {
  return (
    <span className="shapes">
      {shapes.slice(0, most).map(({ spans, count }, index) => (
        <Fragment key={index}>
          {index > 0 && " "}
          {spans.join(".")}
          {count > 1 && <sup>{count}</sup>}
        </Fragment>
      ))}
      {shapes.length > most && " …"}
    </span>
  );
}
