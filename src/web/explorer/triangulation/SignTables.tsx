import type { ReactElement, ReactNode } from "react";
import { type Lighting, lightingOf, type Shown } from "./lighting";

interface TableProps {
  title: string;
  hint: string;
  columns: string[];
  children: ReactNode;
}

function SignTable({ title, hint, columns, children }: TableProps): ReactElement {
  return (
    <section className="card">
      <div>
        <h2>{title}</h2>
        <p className="hint">{hint}</p>
      </div>
      <div className="scroll" role="group" aria-label={title} tabIndex={0}>
        <table className="signs">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{children}</tbody>
        </table>
      </div>
    </section>
  );
}

export function SignTables({ shown, ...lighting }: Lighting & { shown: Shown }): ReactElement {
  const { regions } = shown.parsingTree;
  const chords = shown.chords.map((chord) => chord.join("∧"));
  const litVertices = regions.find(({ word }) => word === lighting.lit)?.vertices ?? [];
  return (
    <div className="two-up">
      <SignTable
        title="Triangle/chord table"
        hint="Each triangle lies to the left (≥&nbsp;0) or right (≤&nbsp;0) of each chord. Those signs are its code."
        columns={["Word", "Triangle", ...chords, "Code"]}
      >
        {regions.map(({ word, vertices, code }) => (
          <tr key={word} tabIndex={0} data-word={word} {...lightingOf(word, lighting)}>
            <th scope="row">{word || "∅"}</th>
            <td>{vertices.join("∧")}</td>
            {chords.map((chord, index) => (
              <td key={chord}>{code[index] === "1" ? "≥ 0" : "≤ 0"}</td>
            ))}
            <td>
              <b>{code}</b>
            </td>
          </tr>
        ))}
      </SignTable>
      <SignTable
        title="Vertex/chord table"
        hint="Walking along a chord from its lower end, a vertex is on the left (+), on the right (−) or on it (0)."
        columns={["Vertex", ...chords]}
      >
        {shown.vertexChordTable.map((signs, row) => (
          <tr key={row} className={litVertices.includes(row + 1) ? "lit" : ""}>
            <th scope="row">{row + 1}</th>
            {signs.map((sign, index) => (
              <td key={index}>{"−0+"[sign + 1]}</td>
            ))}
          </tr>
        ))}
      </SignTable>
    </div>
  );
}
