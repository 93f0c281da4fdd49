import type { ReactElement } from "react";
import { Card } from "../shared/Card";
import { CommitInput } from "../shared/fields";
import { TableButtons } from "../takeAway/buttons";
import type { Spot } from "./scene";

interface Props {
  vertices: readonly Spot[];
  area?: string;
  faulty?: number;
  onChange: (vertices: readonly Spot[]) => void;
}

export function VertexEditor({ vertices, area, faulty, onChange }: Props): ReactElement {
  return (
    <Card
      title="Vertices"
      hint={area && area.length < 24 && `Area ${area}`}
      actions={
        <TableButtons
          name="vertices"
          table={() => ({
            columns: ["vertex", "x", "y"],
            rows: vertices.map(({ x, y }, index) => [index + 1, x, y]),
          })}
        />
      }
    >
      <ol className="vertices scroll">
        {vertices.map((vertex, index) => (
          <li key={index}>
            <span className="hint">{index + 1}</span>
            {(["x", "y"] as const).map((axis) => (
              <CommitInput
                key={axis}
                aria-label={`Vertex ${index + 1} ${axis}`}
                aria-invalid={index + 1 === faulty}
                value={vertex[axis]}
                // These two marks separate the numbers in the URL.
                onCommit={(text) =>
                  onChange(vertices.with(index, { ...vertex, [axis]: text.replace(/[_~]/g, "?") }))
                }
              />
            ))}
          </li>
        ))}
      </ol>
    </Card>
  );
}
