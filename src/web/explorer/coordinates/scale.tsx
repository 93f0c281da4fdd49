import type { ReactElement } from "react";
import { shade } from "../shared/shades";
import { STAGE } from "./scene";

/** Up to here weights are shaded in even steps. Beyond, most are near 1/n, and would all be blank. */
const MOST_EVEN = 10;
/** Batches are this exact. */
const NOISE = 1e-8;

export const LEGEND_HEIGHT = 26;

/** Where each band begins, ascending, and where the last one ends. */
export interface Scale {
  readonly levels: readonly number[];
  readonly top: number;
  readonly isEven: boolean;
  readonly isSigned?: boolean;
}

/** 1, 0.5, 0.2, 0.1, 0.05 and so on. */
const ROUND = Array.from({ length: 40 }, (_, at) =>
  Number(`${[10, 5, 2][at % 3]}e-${1 + Math.floor(at / 3)}`),
);

const evenly = (top: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) =>
    at === 0 ? top / 500 : Number(((top * at) / count).toPrecision(3)),
  );

export function weightScale(n: number): Scale {
  const levels =
    n <= MOST_EVEN
      ? evenly(1, 10)
      : ROUND.filter((level) => level < 1 && level > 0.02 / n).reverse();
  return { levels, top: 1, isEven: n <= MOST_EVEN };
}

/** Nothing if the two systems agree. */
export function differenceScale(n: number, cells: readonly (number | null)[]): Scale | undefined {
  const greatest = cells.reduce<number>((most, cell) => Math.max(most, Math.abs(cell ?? 0)), 0);
  if (greatest < NOISE) return undefined;
  const at = Math.max(
    ROUND.findLastIndex((level) => level >= greatest),
    0,
  );
  const levels = n <= MOST_EVEN ? evenly(ROUND[at], 5) : ROUND.slice(at + 1, at + 9).reverse();
  return { levels, top: ROUND[at], isEven: n <= MOST_EVEN, isSigned: true };
}

export const colourOf = ({ levels }: Scale, band: number, sign = 1): string =>
  shade((sign * (band + 1)) / levels.length);

/** Within the figure, so that it goes along into print. */
export function Legend({ scale }: { scale: Scale }): ReactElement {
  const { levels, top, isEven, isSigned } = scale;
  const rising = levels.map((_, band) => colourOf(scale, band));
  const colours = isSigned
    ? [...levels.map((_, band) => colourOf(scale, band, -1)).reverse(), ...rising]
    : rising;
  const [left, width] = [50, STAGE - 100];
  const step = width / colours.length;
  const middle = levels.length >> 1;
  const rise = [
    ...(isSigned && isEven ? [] : [{ band: middle, level: levels[middle] }]),
    { band: levels.length, level: top },
  ];
  const zero = isSigned ? levels.length : 0;
  const ticks = [
    ...(isSigned ? rise : []).map(({ band, level }) => ({ at: zero - band, text: `−${level}` })),
    { at: zero, text: isEven || isSigned ? "0" : `${levels[0]}` },
    ...rise.map(({ band, level }) => ({ at: zero + band, text: `${level}` })),
  ];
  return (
    <g className="legend" transform={`translate(${left} ${STAGE})`} aria-hidden>
      {colours.map((colour, band) => (
        <rect key={band} x={band * step} width={step + 0.3} height={8} fill={colour} />
      ))}
      {ticks.map(({ at, text }) => (
        <text key={at} x={at * step} y={20}>
          {text}
        </text>
      ))}
    </g>
  );
}
