import { useQuery } from "@apollo/client/react";
import type { ReactElement } from "react";
import { SequencesDocument } from "../../generated/graphql";
import { Card, Scroll } from "../shared/Card";
import { SelectField } from "../shared/fields";
import { Status } from "../shared/Heading";
import { OpenInGraphiql } from "../shared/OpenInGraphiql";
import { faultOf, Problem } from "../shared/Problem";
import { REACH } from "../shared/reach";
import { oneOf, useViewState } from "../shared/viewState";
import { inFigures, roundly } from "../shared/words";
import { CopyButton, TableButtons } from "../takeAway/buttons";
import { DIMENSIONS, MEASURES, orbitsNeedRows, type Question, valueOf } from "./question";

const LONGEST = 100;

/** The sizes at which the question can be asked: its chords exist, and its answer can be had. */
function sizesOf(question: Question): { min: number; max: number } {
  const { n, measure, where } = question;
  const chords = [...(where.hasChords ?? []), ...(where.lacksChords ?? [])];
  const min = Math.max(3, ...chords.map((chord) => Math.max(...chord) + Number(chord.includes(1))));
  const needsRows = measure === "orbits" && orbitsNeedRows(question);
  return { min, max: Math.max(min, Math.min(n, needsRows ? REACH.storedOnFirstUse : LONGEST)) };
}

export function Sequences(question: Question): ReactElement {
  const { params, change } = useViewState();
  const { n, by, measure } = question;
  const { cds, orbit, ...where } = question.where;
  const sizes = sizesOf(question);
  const variables = { sizes, by, where, withOrbits: measure === "orbits" };
  const { data, error } = useQuery(SequencesDocument, { variables });
  if (!data) return error ? <Problem fault={faultOf(error)} /> : <Status isBusy>Counting…</Status>;

  const rows = data.catalogues.map(({ n: size, statistics, all }) => ({
    size,
    counts: new Map([
      ["all", all?.at(0)?.[measure]],
      ...(statistics ?? []).map((row) => [valueOf(row), row[measure]] as const),
    ]),
  }));
  const values = [...new Set(rows.flatMap(({ counts }) => [...counts.keys()]))]
    .filter((value) => value !== "all")
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  const columns = ["all", ...values];
  const choices = Object.fromEntries(columns.map((value) => [value, value]));
  const chosen = oneOf(params.get("value"), choices, "all");
  const sequence = rows.map(({ counts }) => counts.get(chosen) ?? "0").join(", ");
  const name = `${measure}-by-${by.toLowerCase()}`;

  return (
    <>
      <Card
        title={`${MEASURES[measure]} for n = ${sizes.min} to ${sizes.max}`}
        hint={[
          "Spelt as the OEIS takes it.",
          sizes.max < n && `This question is followed up to n = ${sizes.max}.`,
          (cds ?? orbit) && "A CDS or an orbit belongs to one n, so that filter is left out.",
        ]
          .filter(Boolean)
          .join(" ")}
        actions={
          <>
            <CopyButton
              label="Copy the sequence"
              file={`${name}-${chosen}.txt`}
              text={() => sequence}
            />
            <OpenInGraphiql query={SequencesDocument} variables={variables} />
          </>
        }
      >
        <div className="controls">
          <SelectField
            label={DIMENSIONS[by]}
            value={chosen}
            choices={choices}
            onChoose={(value) => change({ value })}
          />
        </div>
        <p className="sequence">{sequence}</p>
      </Card>
      <Card
        title="The whole table"
        hint={`A row for each n, and a column for each value of “${DIMENSIONS[by]}”. What is copied is exact.`}
        actions={
          <TableButtons
            name={name}
            table={() => ({
              columns: ["n", ...columns],
              rows: rows.map(({ size, counts }) => [
                size,
                ...columns.map((value) => counts.get(value) ?? 0),
              ]),
            })}
          />
        }
      >
        <Scroll label="Counts by n">
          <table className="ruled counts">
            <thead>
              <tr>
                {["n", ...columns].map((value) => (
                  <th key={value} scope="col">
                    {value}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ size, counts }) => (
                <tr key={size}>
                  <th scope="row">{size}</th>
                  {columns.map((value) => {
                    const count = counts.get(value);
                    return (
                      <td
                        key={value}
                        className={value === chosen ? "chosen" : ""}
                        title={count && inFigures(count)}
                      >
                        {count && roundly(count)}
                      </td>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      </Card>
    </>
  );
}
