import type { ReactElement } from "react";
import { Link } from "wouter";
import { hrefOf } from "../shared/viewState";

/** The paper's examples. Its hexagon is the view's own. */
const PRESETS = {
  "Hexagon, a": { x: "7/4", y: "3/2" },
  b: { x: "3/2", y: "3/2" },
  c: { x: "1", y: "1" },
  Quadrilateral: {
    vertices: "0_0~1_0~0_1~-1_1/2",
    x: "0",
    y: "3/8",
    aOf: "T4.0",
    b: "chordal",
    bOf: "T4.1",
  },
};

export function Presets(): ReactElement {
  return (
    <div className="field" role="group" aria-label="The paper’s examples">
      <span>The paper’s examples</span>
      <div className="joined">
        {Object.entries(PRESETS).map(([name, params]) => (
          <Link
            key={name}
            className="button"
            href={hrefOf("/coordinates", params)}
            aria-label={name.length === 1 ? `Hexagon, ${name}` : undefined}
          >
            {name}
          </Link>
        ))}
      </div>
    </div>
  );
}
