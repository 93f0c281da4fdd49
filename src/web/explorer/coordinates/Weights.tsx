import type { ReactElement } from "react";
import { Scroll } from "../shared/Card";
import type { Table } from "../takeAway/tableText";

const LONGEST_FRACTION = 19;
/** Past this, zeros are folded, and bars are measured against the longest. */
const MOST_LISTED = 8;

export interface Weights {
  readonly exact?: readonly string[] | null;
  readonly weights: readonly number[];
}

export function tableOf({ exact, weights }: Weights, name: string): Table {
  return {
    columns: ["vertex", name.toLowerCase()],
    rows: weights.map((weight, index) => [index + 1, exact?.[index] ?? weight]),
  };
}

function Amount({ fraction, weight }: { fraction?: string; weight: number }): ReactElement {
  const rounded = `≈ ${weight.toFixed(6)}`.replace("-", "−");
  if (!fraction || fraction.length <= LONGEST_FRACTION) {
    return <>{fraction?.replace("-", "−") ?? rounded}</>;
  }
  return (
    <details>
      <summary>{rounded}</summary>
      {fraction}
    </details>
  );
}

export function WeightTable({
  exact,
  weights,
  name,
  label,
}: Weights & { name: string; label: string }): ReactElement {
  const isLong = weights.length > MOST_LISTED;
  const listed = [...weights.keys()].filter(
    (index) => !isLong || (exact?.[index] ?? `${weights[index]}`) !== "0",
  );
  const zeros = weights.length - listed.length;
  const whole = (isLong && Math.max(...weights.map(Math.abs))) || 1;
  return (
    <>
      <Scroll label={label}>
        <table className="weights">
          <thead>
            <tr>
              <th scope="col">Vertex</th>
              <th scope="col" colSpan={2}>
                {name}
              </th>
            </tr>
          </thead>
          <tbody>
            {listed.map((index) => (
              <tr key={index}>
                <th scope="row">{index + 1}</th>
                <td className="fraction">
                  <Amount fraction={exact?.[index]} weight={weights[index]} />
                </td>
                <td>
                  <span
                    className={`bar ${weights[index] < 0 ? "negative" : ""}`}
                    style={{ width: `${(100 * Math.abs(weights[index])) / whole}%` }}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {zeros > 0 && (
        <p className="hint">{zeros === 1 ? "The other is 0." : `The other ${zeros} are 0.`}</p>
      )}
    </>
  );
}
