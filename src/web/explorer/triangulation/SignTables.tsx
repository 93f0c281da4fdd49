import { memo, type ReactElement, type ReactNode } from "react";
import { Card, Scroll } from "../shared/Card";
import { TableButtons } from "../takeAway/buttons";
import { type Cell, type Table, wedgeCell } from "../takeAway/tableText";
import { type Lighting, lightingOf, type Shown } from "./lighting";

/** Past this, the tables take the page's width, and their chords stand upright. */
const MOST_SIDE_BY_SIDE = 8;

const SIDES = ["right", "on", "left"];
const signsOfCode = (code = ""): number[] => Array.from(code, (digit) => (digit === "1" ? 1 : -1));

/** Not drawn again as the pointer moves: there can be thousands. */
const Signs = memo(function Signs({
  of,
  marks,
}: {
  of: string | readonly number[];
  marks: readonly string[];
}): ReactNode {
  return (typeof of === "string" ? signsOfCode(of) : of).map((sign, index) => (
    <td key={index} className={SIDES[sign + 1]}>
      {marks[sign + 1]}
    </td>
  ));
});

const MARKS = {
  triangle: ["≤ 0", "", "≥ 0"],
  narrowTriangle: ["≤", "", "≥"],
  vertex: ["−", "0", "+"],
};

interface TableProps {
  shown: Shown;
  title: string;
  hint: string;
  columns: string[];
  rows: () => Table["rows"];
  children: ReactNode;
}

function SignTable({
  shown: { id, n, chords },
  title,
  hint,
  columns,
  rows,
  children,
}: TableProps): ReactElement {
  const table = (): Table => ({ columns: [...columns, ...chords.map(wedgeCell)], rows: rows() });
  return (
    <Card
      title={title}
      hint={hint}
      actions={<TableButtons name={`${title} ${id}`} table={table} />}
    >
      <Scroll label={title}>
        <table className={`signs ${n > MOST_SIDE_BY_SIDE ? "narrow" : ""}`}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col" className="name">
                  {column}
                </th>
              ))}
              {chords.map((chord) => (
                <th key={chord.join()} scope="col">
                  <span>{chord.join("∧")}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{children}</tbody>
        </table>
      </Scroll>
    </Card>
  );
}

export function SignTables({ shown, ...lighting }: Lighting & { shown: Shown }): ReactElement {
  const { n, parsingTree, vertexChordTable = [] } = shown;
  const litVertices = parsingTree.regions.find(({ word }) => word === lighting.lit)?.vertices ?? [];
  const bound = (sign: number): Cell =>
    sign > 0 ? { text: ">= 0", math: "\\ge 0" } : { text: "<= 0", math: "\\le 0" };
  return (
    <div className={n > 13 ? "one-up" : "two-up"}>
      <SignTable
        shown={shown}
        title="Triangle/chord table"
        hint="Each triangle lies to the left (≥&nbsp;0) or right (≤&nbsp;0) of each chord. Those signs are its code."
        columns={["Triangle", "Code", "Word"]}
        rows={() =>
          parsingTree.regions.map(({ word, vertices, code = "" }) => [
            wedgeCell(vertices),
            code,
            word || { text: "", math: "\\emptyset" },
            ...signsOfCode(code).map(bound),
          ])
        }
      >
        {parsingTree.regions.map(({ word, vertices, code = "" }) => (
          <tr key={word} tabIndex={0} data-word={word} {...lightingOf(word, lighting)}>
            <th scope="row">{vertices.join("∧")}</th>
            <td className="name code">
              <span>{code}</span>
            </td>
            <td className="name">
              <span>{word || "∅"}</span>
            </td>
            <Signs
              of={code}
              marks={n > MOST_SIDE_BY_SIDE ? MARKS.narrowTriangle : MARKS.triangle}
            />
          </tr>
        ))}
      </SignTable>
      <SignTable
        shown={shown}
        title="Vertex/chord table"
        hint="Walking along a chord from its lower end, a vertex is on the left (+), on the right (−) or on it (0)."
        columns={["Vertex"]}
        rows={() =>
          vertexChordTable.map((signs, row) => [
            row + 1,
            ...signs.map((sign) => ({ text: `${sign}`, math: "-0+"[sign + 1] })),
          ])
        }
      >
        {vertexChordTable.map((signs, row) => (
          <tr key={row} className={litVertices.includes(row + 1) ? "lit" : ""}>
            <th scope="row">{row + 1}</th>
            <Signs of={signs} marks={MARKS.vertex} />
          </tr>
        ))}
      </SignTable>
    </div>
  );
}
