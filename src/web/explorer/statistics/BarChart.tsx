import type { ReactElement, ReactNode } from "react";
import { inFigures } from "../shared/words";

interface Props {
  dimension: string;
  measure: string;
  bars: readonly { name: ReactNode; count: string }[];
}

/** A table whose rows are also bars, so that it reads as well as it looks. */
export function BarChart({ dimension, measure, bars }: Props): ReactElement {
  const greatest = Math.max(...bars.map(({ count }) => Number(count)));
  return (
    <div
      className="bar-chart scroll"
      role="group"
      aria-label={`${measure} by ${dimension}`}
      tabIndex={0}
    >
      <table>
        <thead>
          <tr>
            <th scope="col">{dimension}</th>
            <th scope="col" colSpan={2}>
              {measure}
            </th>
          </tr>
        </thead>
        <tbody>
          {bars.map(({ name, count }, index) => (
            <tr key={index}>
              <th scope="row">{name}</th>
              <td>{inFigures(count)}</td>
              <td>
                <span
                  className="bar"
                  style={{ width: `max(2px, ${(100 * Number(count)) / greatest}%)` }}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
