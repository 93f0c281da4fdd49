import { useQuery } from "@apollo/client/react";
import { type ReactElement, type Ref, useRef } from "react";
import { ChordFrequenciesDocument, type TriangulationFilter } from "../../generated/graphql";
import { Card } from "../shared/Card";
import { Status } from "../shared/Heading";
import { faultOf, Problem } from "../shared/Problem";
import { shade } from "../shared/shades";
import { counted } from "../shared/words";
import { SvgButton, TableButtons } from "../takeAway/buttons";
import { shareOf } from "./question";

const MOST_MAPPED = 100;
const MOST_LABELLED = 20;
const SIDE = 440;
const MARGIN = 24;

type Frequencies = readonly { chord: number[]; triangulations: string }[];

/** A cell per chord: its lower end down the side, its higher end along the top. */
function Cells({
  n,
  frequencies,
  ref,
}: {
  n: number;
  frequencies: Frequencies;
  ref: Ref<SVGSVGElement>;
}): ReactElement {
  // Each triangulation has n - 3 chords.
  const total =
    frequencies.reduce((sum, each) => sum + BigInt(each.triangulations), 0n) / BigInt(n - 3);
  const shares = frequencies.map(({ triangulations }) => shareOf(BigInt(triangulations), total));
  const greatest = Math.max(...shares) || 1;
  const cell = Math.min(SIDE / (n - 2), 56);
  const isLabelled = n <= MOST_LABELLED;
  const at = (index: number): number => MARGIN + cell * index;
  const ticks = (first: number): number[] =>
    Array.from({ length: n - 2 }, (_, index) => first + index).filter(
      (vertex) => isLabelled || vertex % (n > 60 ? 10 : 5) === 0,
    );
  return (
    <svg
      ref={ref}
      className="chord-map"
      role="img"
      aria-label={`How often each chord occurs${isLabelled ? ", in percent" : ""}`}
      viewBox={`0 0 ${at(n - 2) + 4} ${at(n - 2) + 4}`}
      style={{ maxWidth: 1.2 * at(n - 2) }}
    >
      <g className="ticks">
        {ticks(3).map((high) => (
          <text key={high} x={at(high - 2.5)} y={MARGIN / 2} dy="0.35em">
            {high}
          </text>
        ))}
        {ticks(1).map((low) => (
          <text key={low} x={MARGIN / 2} y={at(low - 0.5)} dy="0.35em">
            {low}
          </text>
        ))}
      </g>
      {frequencies.map(({ chord: [low, high], triangulations }, index) => {
        const share = shares[index];
        // Long chords of a large polygon are rare, and on an even scale they would all be blank.
        const level = isLabelled ? (0.8 * share) / greatest : Math.cbrt(share / greatest);
        return (
          <g key={index}>
            <title>{`Chord ${low} to ${high}: ${counted(triangulations, "triangulation")}`}</title>
            <rect
              x={at(high - 3)}
              y={at(low - 1)}
              width={0.94 * cell}
              height={0.94 * cell}
              rx={cell / 14}
              fill={shade(level)}
            />
            {isLabelled && (
              <text x={at(high - 2.53)} y={at(low - 0.53)} dy="0.35em">
                {triangulations !== "0" && share < 0.005 ? "<1" : (100 * share).toFixed(0)}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}

export function ChordMap({ n, where }: { n: number; where: TriangulationFilter }): ReactElement {
  const figure = useRef<SVGSVGElement>(null);
  const skip = n <= 3 || n > MOST_MAPPED;
  const { data, error } = useQuery(ChordFrequenciesDocument, { variables: { n, where }, skip });
  const frequencies = data?.catalogue?.chordFrequencies;
  if (skip || !frequencies) {
    return (
      <Card title="Chord frequencies">
        {skip && <p className="hint">They are mapped for 4 to {MOST_MAPPED} vertices.</p>}
        {!skip && (error ? <Problem fault={faultOf(error)} /> : <Status isBusy>Counting…</Status>)}
      </Card>
    );
  }
  return (
    <Card
      title="Chord frequencies"
      hint={
        n <= MOST_LABELLED
          ? "The percentage of them that join the row’s vertex to the column’s."
          : "The stronger the blue, the more of them join the row’s vertex to the column’s. Point at a cell for the count."
      }
      actions={
        <>
          <TableButtons
            name={`chords-${n}`}
            table={() => ({
              columns: ["low", "high", "triangulations"],
              rows: frequencies.map(({ chord, triangulations }) => [...chord, triangulations]),
            })}
          />
          <SvgButton name={`chords-${n}`} figure={figure} />
        </>
      }
    >
      <Cells ref={figure} n={n} frequencies={frequencies} />
    </Card>
  );
}
