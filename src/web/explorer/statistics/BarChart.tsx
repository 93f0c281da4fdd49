import type { ReactElement, ReactNode } from "react";
import { document, element, forPrint, label, paint } from "../../../formats/svg/markup";
import { Scroll } from "../shared/Card";
import { inFigures, roundly } from "../shared/words";
import { greatestOf, shareOf } from "./question";

interface Chart {
  dimension: string;
  measure: string;
  bars: readonly { name: string; shown?: ReactNode; count: bigint }[];
}

/** A table whose rows are also bars, so that it reads as well as it looks. */
export function BarChart({ dimension, measure, bars }: Chart): ReactElement {
  const greatest = greatestOf(bars.map(({ count }) => count));
  return (
    <Scroll label={`${measure} by ${dimension}`}>
      <table className="bar-chart ruled">
        <thead>
          <tr>
            <th scope="col">{dimension}</th>
            <th scope="col" colSpan={2}>
              {measure}
            </th>
          </tr>
        </thead>
        <tbody>
          {bars.map(({ name, shown, count }) => (
            <tr key={name}>
              <th scope="row">{shown ?? name}</th>
              <td title={inFigures(count)}>{roundly(count)}</td>
              <td>
                <span
                  className="bar"
                  style={{ width: `max(2px, ${100 * shareOf(count, greatest)}%)` }}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

const ROW = 20;
const LONGEST_BAR = 300;
const LETTER = 7.5;

export function barChartSvg({ dimension, measure, bars }: Chart): string {
  const greatest = greatestOf(bars.map(({ count }) => count));
  const left =
    12 + LETTER * bars.reduce((most, { name }) => Math.max(most, name.length), dimension.length);
  const row = (index: number, name: string, text: string, length: number): string => {
    const y = ROW * (index + 0.6);
    const colour = paint(index === 0 ? "faint" : "ink");
    return [
      label([left - 8, y], name, { ...colour, "text-anchor": "end" }),
      length > 0
        ? element("rect", { x: left, y: y - 7, width: length, height: 14, ...paint("chord") })
        : "",
      label([left + length + (length && 6), y], text, { ...colour, "text-anchor": "start" }),
    ].join("");
  };
  return forPrint(
    document({
      size: [
        left + LONGEST_BAR + 16 + LETTER * Math.max(roundly(greatest).length, 12),
        ROW * (bars.length + 1.2),
      ],
      title: `${measure} by ${dimension}`,
      description: `${bars.length} bars.`,
      body: [
        row(0, dimension, measure, 0),
        ...bars.map(({ name, count }, index) =>
          row(
            index + 1,
            name,
            roundly(count),
            Math.max(LONGEST_BAR * shareOf(count, greatest), 0.5),
          ),
        ),
      ],
    }),
  );
}
