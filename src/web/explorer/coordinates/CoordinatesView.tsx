import { type ReactElement, useMemo, useState } from "react";
import { OutlineDocument } from "../../generated/graphql";
import { numbered, SelectField, TextField } from "../shared/fields";
import { Problem } from "../shared/Problem";
import { useViewState, wholeNumber } from "../shared/viewState";
import "./coordinates.css";
import { heatColour } from "../shared/heat";
import { ImportPolygon } from "./ImportPolygon";
import { Panel } from "./Panel";
import { SavedPolygons } from "./SavedPolygons";
import { Camera, readScene, type Scene, type Spot, toXy, writeVertices } from "./scene";
import type { Staging } from "./Stage";
import { readChoice, systemOf, SystemPicker } from "./SystemPicker";
import { useLatest } from "./useLatest";
import { useLoader } from "./useLoader";
import { VertexEditor } from "./VertexEditor";

/** Inside any convex polygon, and in short numbers. */
function middleOf(vertices: readonly Spot[]): Spot {
  const camera = new Camera(vertices);
  const corners = vertices.map((vertex) => camera.toStage(toXy(vertex)));
  const mean = (axis: number): number =>
    corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return camera.fromStage([mean(0), mean(1)]);
}

function Legend(): ReactElement {
  return (
    <div className="legend hint" aria-hidden>
      0
      <span>
        {Array.from({ length: 10 }, (_, band) => (
          <i key={band} style={{ background: heatColour((band + 1) / 10) }} />
        ))}
      </span>
      1
    </div>
  );
}

export function CoordinatesView(): ReactElement {
  const { params, change } = useViewState();
  const settled = useMemo(() => readScene(params), [params]);
  // Browsers limit how often a page may rewrite its URL, so a drag or a slide is held here.
  const [moving, setMoving] = useState<Scene>();
  const [sliding, setSliding] = useState<number>();
  const scene = moving ?? settled;
  const share = sliding ?? Math.min(wholeNumber(params.get("mix"), 50), 100);
  const n = scene.vertices.length;
  const [a, b] = [readChoice(params, "a", n), readChoice(params, "b", n)];

  const outline = useLatest(OutlineDocument, { polygon: { vertices: [...scene.vertices] } });
  const show = (vertices: readonly Spot[]): void =>
    change({
      vertices: writeVertices(vertices),
      ...middleOf(vertices),
      ...(vertices.length !== n && { aOf: null, bOf: null, heat: null }),
    });
  const hull = useLoader(show);

  const settle = (): void => {
    if (moving) change({ vertices: writeVertices(moving.vertices), ...moving.point }, true);
    if (sliding !== undefined) change({ mix: sliding }, true);
    setMoving(undefined);
    setSliding(undefined);
  };
  const staging: Staging = {
    scene,
    camera: useMemo(() => new Camera(settled.vertices), [settled]),
    heated: Math.min(wholeNumber(params.get("heat"), 1) || 1, n),
    faulty: outline.fault?.vertex,
    onMove: setMoving,
    onSettle: settle,
  };
  const common = { staging, isMoot: outline.fault !== undefined };
  const mixture = [
    { weight: 100 - share, system: systemOf(a) },
    { weight: share, system: systemOf(b) },
  ];

  return (
    <>
      <div>
        <h1>Coordinates</h1>
        <p className="lead">
          Put weights on the vertices so that they balance at the orange point. With more than three
          vertices there are many ways to do it, and any blend of two is another. Drag the point or
          a vertex, or use the arrow keys.
        </p>
      </div>
      <div className="controls">
        <TextField label="Point x" size={7} value={scene.point.x} onCommit={(x) => change({ x })} />
        <TextField label="Point y" size={7} value={scene.point.y} onCommit={(y) => change({ y })} />
        <SelectField
          label="Shade the weight of"
          value={`${staging.heated}`}
          choices={numbered(n, (vertex) => `vertex ${vertex}`)}
          onChoose={(heat) => change({ heat })}
        />
        <Legend />
      </div>
      <div className="panels">
        <Panel title="System A" system={systemOf(a)} {...common}>
          <SystemPicker choice={a} onChange={change} />
        </Panel>
        <Panel title="Mixture" system={{ mixture }} {...common}>
          <label className="field">
            <span>
              {100 - share}% of A, {share}% of B
            </span>
            <input
              type="range"
              aria-label="Share of B"
              value={share}
              onChange={(event) => setSliding(event.target.valueAsNumber)}
              onPointerUp={settle}
              onKeyUp={settle}
              onBlur={settle}
            />
          </label>
          <p className="hint">Slide from one system to the other.</p>
        </Panel>
        <Panel title="System B" system={systemOf(b)} {...common}>
          <SystemPicker choice={b} onChange={change} />
        </Panel>
      </div>
      <div className="outline-problem">
        <Problem fault={outline.fault && (hull.fault ?? outline.fault)}>
          {staging.faulty && (
            <button onClick={() => hull.load({ hullOf: [...scene.vertices] })}>
              Use the convex hull
            </button>
          )}
        </Problem>
      </div>
      <div className="tools">
        <VertexEditor
          vertices={scene.vertices}
          area={outline.fault ? undefined : outline.data?.polygon?.area}
          faulty={staging.faulty}
          onChange={(vertices) => change({ vertices: writeVertices(vertices) })}
        />
        <ImportPolygon onLoaded={show} />
        <SavedPolygons vertices={scene.vertices} onLoaded={show} />
      </div>
    </>
  );
}
