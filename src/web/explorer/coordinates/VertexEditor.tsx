import type { ReactElement } from "react";
import { CommitInput } from "../shared/fields";
import type { Spot } from "./scene";

interface Props {
  vertices: readonly Spot[];
  area?: string;
  faulty?: number;
  onChange: (vertices: readonly Spot[]) => void;
}

export function VertexEditor({ vertices, area, faulty, onChange }: Props): ReactElement {
  return (
    <section className="card">
      <div className="spread">
        <h2>Vertices</h2>
        {area && area.length < 24 && <span className="hint">Area {area}</span>}
      </div>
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
    </section>
  );
}
