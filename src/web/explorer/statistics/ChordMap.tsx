import type { ReactElement } from "react";
import { heatColour } from "../shared/heat";
import { counted } from "../shared/words";

interface Props {
  n: number;
  total: number;
  frequencies: readonly { chord: number[]; triangulations: string }[];
}

/** A cell per chord: its lower end down the side, its higher end along the top. */
export function ChordMap({ n, total, frequencies }: Props): ReactElement {
  const counts = new Map(
    frequencies.map(({ chord, triangulations }) => [chord.join(), Number(triangulations)]),
  );
  const greatest = Math.max(1, ...counts.values());
  const from = (first: number): number[] =>
    Array.from({ length: n - 2 }, (_, index) => first + index);
  const percent = (count: number): string =>
    count > 0 && count < total / 200 ? "<1" : ((100 * count) / total).toFixed(0);
  if (n === 3) return <p className="hint">A triangle has no chords.</p>;
  return (
    <div className="scroll" role="group" aria-label="Chord frequencies" tabIndex={0}>
      <table className="chord-map" style={{ minWidth: `${1.6 * (n - 1)}rem` }}>
        <thead>
          <tr>
            <td />
            {from(3).map((high) => (
              <th key={high} scope="col">
                {high}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {from(1).map((low) => (
            <tr key={low}>
              <th scope="row">{low}</th>
              {from(3).map((high) => {
                const count = counts.get(`${low},${high}`);
                if (count === undefined) return <td key={high} />;
                return (
                  <td
                    key={high}
                    title={`Chord ${low} to ${high}: ${counted(count, "triangulation")}`}
                    style={{ background: heatColour((0.8 * count) / greatest) }}
                  >
                    {percent(count)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
