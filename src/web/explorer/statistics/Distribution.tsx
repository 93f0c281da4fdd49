import { useQuery } from "@apollo/client/react";
import { type ReactElement, useCallback } from "react";
import { StatisticsDocument } from "../../generated/graphql";
import { BuildPanel } from "../shared/BuildPanel";
import { Card } from "../shared/Card";
import { Status } from "../shared/Heading";
import { IdLink } from "../shared/ids";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { faultOf, Problem } from "../shared/Problem";
import { REACH } from "../shared/reach";
import { CdsLabel, countedRoundly, inSuperscripts, SYMMETRIES } from "../shared/words";
import { save, SaveButton, TableButtons } from "../takeAway/buttons";
import { cdsCell, type Table } from "../takeAway/tableText";
import { BarChart, barChartSvg } from "./BarChart";
import { DIMENSIONS, MEASURES, orbitsNeedRows, type Question, valueOf } from "./question";

export function Distribution(question: Question): ReactElement {
  const { n, by, where } = question;
  const isBeyond = orbitsNeedRows(question) && n > REACH.stored;
  const measure = isBeyond ? "triangulations" : question.measure;
  const withOrbits =
    measure === "orbits" || n <= REACH.storedOnFirstUse || !orbitsNeedRows(question);
  const variables = { n, by, where, withOrbits };
  const { data, error, refetch } = useQuery(StatisticsDocument, { variables });
  const reload = useCallback(() => void refetch().catch(() => undefined), [refetch]);
  const fault = faultOf(error);
  const rows = data?.catalogue?.statistics;

  if (fault?.code === "CATALOGUE_NOT_STORED") return <BuildPanel key={n} n={n} onStored={reload} />;
  if (!rows || rows.length === 0) {
    return (
      <Card
        title={`By ${DIMENSIONS[by].replace(/^.(?=[a-z])/, (capital) => capital.toLowerCase())}`}
      >
        {fault ? (
          <Problem fault={fault} />
        ) : (
          <Status isBusy={!rows}>{rows ? "Nothing matches these filters." : "Counting…"}</Status>
        )}
      </Card>
    );
  }

  const name = `statistics-${n}-${by.toLowerCase()}`;
  const total = rows.reduce((sum, row) => sum + BigInt(row.triangulations), 0n);
  const chart = {
    dimension: DIMENSIONS[by],
    measure: MEASURES[measure],
    bars: rows.map((row) => ({
      name: row.symmetry ? SYMMETRIES[row.symmetry] : inSuperscripts(valueOf(row)),
      shown: row.cds && (
        <IdLink id={row.cds.id}>
          <CdsLabel label={row.cds.label} />
        </IdLink>
      ),
      count: BigInt(row[measure] ?? 0),
    })),
  };
  const table = (): Table => ({
    columns: [by.toLowerCase(), "triangulations", ...(withOrbits ? ["orbits"] : [])],
    rows: rows.map((row) => [
      row.cds ? cdsCell(row.cds.label) : valueOf(row),
      row.triangulations,
      ...(row.orbits ? [row.orbits] : []),
    ]),
  });
  return (
    <Card
      title={countedRoundly(total, "triangulation")}
      hint={
        measure !== question.measure
          ? `Orbits are counted by height or chord only up to ${REACH.stored} vertices, so these are triangulations.`
          : measure === "orbits"
            ? "An orbit counts in every row where it has a member."
            : "Each counts in exactly one row."
      }
      actions={
        <>
          <TableButtons name={name} table={table} />
          <SaveButton label="SVG" onSave={() => save(`${name}.svg`, barChartSvg(chart))} />
        </>
      }
    >
      <BarChart {...chart} />
      <OpenInGraphiql query={StatisticsDocument} variables={variables} />
    </Card>
  );
}
