import { checkText } from "../../core/arguments.js";
import type { Xy } from "../figures/page.js";

type Attributes = Record<string, string | number | undefined>;

/** Each role's colour in light and in dark. The light ones are attributes, for viewers without CSS. */
const PALETTE = {
  paper: ["#ffffff", "#171b22"],
  ink: ["#1d2430", "#e7ebf1"],
  faint: ["#596273", "#a2abba"],
  chord: ["#2458c5", "#86b0ff"],
  accent: ["#b8430b", "#ffa56b"],
  region: ["#f0f4fb", "#222a38"],
  inner: ["#d5e2f9", "#2f4266"],
} as const;

export type Colour = keyof typeof PALETTE;

export function escape(text: string): string {
  return text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function round(value: number): number {
  return Math.round(10 * value) / 10 + 0;
}

export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === "number" ? round(value) : escape(value)}"`,
  );
  return `<${name}${list.join("")}${children.length === 0 ? "/>" : `>${children.join("")}</${name}>`}`;
}

export function paint(fill: Colour | null, stroke?: Colour): Attributes {
  return {
    class: [fill && `fill-${fill}`, stroke && `stroke-${stroke}`].filter(Boolean).join(" "),
    fill: fill ? PALETTE[fill][0] : "none",
    stroke: stroke && PALETTE[stroke][0],
  };
}

export const title = (text: string): string => element("title", {}, escape(text));

/** Centred on the point. */
export function label([x, y]: Xy, text: string, attributes: Attributes = {}): string {
  return element("text", { x, y, dy: "0.35em", ...attributes }, escape(text));
}

export function dot([cx, cy]: Xy, r: number, attributes: Attributes = {}): string {
  return element("circle", { cx, cy, r, ...attributes });
}

export function polyline(points: readonly Xy[]): string {
  return `M${points.map((point) => point.map(round).join()).join("L")}`;
}

export interface Picture {
  readonly size: Xy;
  readonly title: string;
  readonly description: string;
  readonly body: readonly string[];
}

/** A picture that needs nothing else, with its own background and a name for screen readers. */
export function document({ size: [width, height], body, ...text }: Picture): string {
  const dark = Object.entries(PALETTE).map(
    ([role, [, colour]]) =>
      `.chordal-atlas .fill-${role}{fill:${colour}}.chordal-atlas .stroke-${role}{stroke:${colour}}`,
  );
  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      class: "chordal-atlas",
      viewBox: `0 0 ${round(width)} ${round(height)}`,
      width,
      height,
      role: "img",
      "aria-label": text.title,
      "font-family": "system-ui, sans-serif",
      "font-size": 13,
      "text-anchor": "middle",
      "stroke-linejoin": "round",
      "stroke-linecap": "round",
    },
    title(text.title),
    element("desc", {}, escape(text.description)),
    element("style", {}, `@media (prefers-color-scheme:dark){${dark.join("")}}`),
    element("rect", { width, height, rx: 8, ...paint("paper") }),
    body.join(""),
  );
}

/** The same picture with no dark theme and no background. */
export function forPrint(svg: string): string {
  return checkText(svg, "a picture in SVG").replace(/<style>[^<]*<\/style><rect [^>]*>/, "");
}
