import { useQuery } from "@apollo/client/react";
import { csvFormatRows } from "d3-dsv";
import { type ReactElement, type ReactNode, useCallback } from "react";
import { type Dimension, StatisticsDocument, type StatisticsQuery } from "../../generated/graphql";
import { BuildPanel, LARGEST_STORED } from "../shared/BuildPanel";
import { Segments, SelectField, VertexCount } from "../shared/fields";
import { Filters, readFilters } from "../shared/filters";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { faultOf, Problem } from "../shared/Problem";
import { oneOf, useViewState, wholeNumber } from "../shared/viewState";
import { CdsLabel, counted, polygonName, SYMMETRIES } from "../shared/words";
import { BarChart } from "./BarChart";
import { ChordMap } from "./ChordMap";
import "./statistics.css";

type Row = NonNullable<NonNullable<StatisticsQuery["catalogue"]>["statistics"]>[number];

const DIMENSIONS: Record<Dimension, string> = {
  HEIGHT: "Tree height",
  EARS: "Ears",
  MAX_DEGREE: "Most chords at a vertex",
  CDS: "CDS",
  SYMMETRY: "Symmetry",
  ORBIT_SIZE: "Orbit size",
};
const MEASURES = { triangulations: "Triangulations", orbits: "Orbits" };

/** Only the dimension that was grouped by is not null. */
const valueOf = (row: Row): string =>
  `${row.cds?.label ?? row.symmetry ?? row.ears ?? row.maxDegree ?? row.orbitSize ?? row.height ?? ""}`;

const nameOf = (row: Row): ReactNode =>
  row.cds ? (
    <CdsLabel label={row.cds.label} />
  ) : row.symmetry ? (
    SYMMETRIES[row.symmetry]
  ) : (
    valueOf(row)
  );

function CsvLink({ file, rows }: { file: string; rows: string[][] }): ReactElement {
  return (
    <a
      className="away"
      download={file}
      href={`data:text/csv;charset=utf-8,${encodeURIComponent(`${csvFormatRows(rows)}\n`)}`}
    >
      Download CSV
    </a>
  );
}

export function StatisticsView(): ReactElement {
  const { params, change } = useViewState();
  const n = wholeNumber(params.get("n"), 12);
  const by = oneOf(params.get("by"), DIMENSIONS, "HEIGHT");
  const measure = oneOf(params.get("count"), MEASURES, "triangulations");
  const filters = readFilters(params, false);
  const variables = { n, by, where: filters.where };
  const { data, error, loading, refetch } = useQuery(StatisticsDocument, {
    variables,
    skip: filters.fault !== undefined,
  });
  const reload = useCallback(() => void refetch().catch(() => undefined), [refetch]);
  const fault = faultOf(error);
  const { statistics, chordFrequencies } = (!filters.fault && data?.catalogue) || {};
  const total = statistics?.reduce((sum, row) => sum + Number(row.triangulations), 0) ?? 0;

  return (
    <>
      <div>
        <h1>Statistics of the {polygonName(n)}</h1>
        <p className="lead">
          Count its triangulations by any of their traits, and see which chords they favour. An ear
          is a vertex on no chord.
        </p>
      </div>
      <div className="controls">
        <VertexCount
          n={n}
          most={LARGEST_STORED}
          onChoose={(next) => change({ n: next, cds: null, orbit: null })}
        />
        <SelectField
          label="Group by"
          value={by}
          choices={DIMENSIONS}
          onChoose={(next) => change({ by: next })}
        />
        <Segments
          label="Count"
          value={measure}
          choices={MEASURES}
          onChoose={(count) => change({ count })}
        />
        <OpenInGraphiql query={StatisticsDocument} variables={variables} />
      </div>
      <Filters params={params} orbitsOnly={false} onChange={change} />
      {fault?.code === "CATALOGUE_NOT_STORED" ? (
        <BuildPanel key={n} n={n} onStored={reload} />
      ) : (
        <Problem fault={fault} />
      )}
      {loading && (
        <p className="hint" role="status">
          Counting…
        </p>
      )}
      {statistics?.length === 0 && (
        <p className="hint" role="status">
          Nothing matches these filters.
        </p>
      )}
      {statistics && chordFrequencies && total > 0 && (
        <div className="two-up">
          <section className="card">
            <div>
              <div className="spread">
                <h2>{counted(total, "triangulation")}</h2>
                <CsvLink
                  file={`statistics-${n}-${by.toLowerCase()}.csv`}
                  rows={[
                    [by.toLowerCase(), "triangulations", "orbits"],
                    ...statistics.map((row) => [valueOf(row), row.triangulations, row.orbits]),
                  ]}
                />
              </div>
              <p className="hint">
                {measure === "orbits"
                  ? "An orbit counts in every row where it has a member."
                  : "Each counts in exactly one row."}
              </p>
            </div>
            <BarChart
              dimension={DIMENSIONS[by]}
              measure={MEASURES[measure]}
              bars={statistics.map((row) => ({ name: nameOf(row), count: row[measure] }))}
            />
          </section>
          <section className="card">
            <div>
              <div className="spread">
                <h2>Chord frequencies</h2>
                <CsvLink
                  file={`chords-${n}.csv`}
                  rows={[
                    ["low", "high", "triangulations"],
                    ...chordFrequencies.map(({ chord, triangulations }) => [
                      ...chord.map(String),
                      triangulations,
                    ]),
                  ]}
                />
              </div>
              <p className="hint">
                The percentage of them that join the row’s vertex to the column’s.
              </p>
            </div>
            <ChordMap n={n} total={total} frequencies={chordFrequencies} />
          </section>
        </div>
      )}
    </>
  );
}
