import { type ReactElement, useMemo, useState } from "react";
import { Link } from "wouter";
import { unlessRefused } from "../../../core/errors";
import { triangulationById } from "../../../formats/triangulationById";
import { OutlineDocument } from "../../generated/graphql";
import { numbered, Segments, SelectField, TextField, VertexCount } from "../shared/fields";
import { WITHOUT_SIZED_FILTERS } from "../shared/filters";
import { Term } from "../shared/glossary";
import { Heading } from "../shared/Heading";
import { sizeIn, usualTriangulation } from "../shared/ids";
import { placeIn } from "../shared/place";
import { Problem } from "../shared/Problem";
import { useSlider } from "../shared/useSlider";
import { hrefOf, oneOf, useViewState, wholeNumber } from "../shared/viewState";
import { polygonName } from "../shared/words";
import "./coordinates.css";
import { ImportPolygon } from "./ImportPolygon";
import { Panel } from "./Panel";
import { Presets } from "./Presets";
import { SavedPolygons } from "./SavedPolygons";
import { Camera, readScene, type Scene, sceneAround, type Spot, writeVertices } from "./scene";
import type { Staging } from "./Stage";
import { readChoice, systemOf, SystemPicker, useChords } from "./SystemPicker";
import { useLatest } from "./useLatest";
import { useLoader } from "./useLoader";
import { useDifference, useWeighing } from "./useWeighing";
import { VertexEditor } from "./VertexEditor";

const COMPARISONS = { mixture: "Mixture", difference: "A minus B" };
const FOR_ANOTHER_SIZE = { t: null, aOf: null, bOf: null, heat: null, ...WITHOUT_SIZED_FILTERS };

/** In a large polygon most vertices weigh only in a sliver. An end of the longest chord weighs widely. */
function telltaleVertex(id: string, n: number): number {
  const chords = (n > 6 && unlessRefused(() => triangulationById(id, n))?.chords) || [];
  const offCentre = ([low, high]: readonly number[]): number => Math.abs(high - low - n / 2);
  return chords.toSorted((a, b) => offCentre(a) - offCentre(b)).at(0)?.[0] ?? 1;
}

export function CoordinatesView(): ReactElement {
  const { params, change } = useViewState();
  const settled = useMemo(() => readScene(params, placeIn(params).n), [params]);
  // Browsers limit how often a page may rewrite its URL, so a drag is held here.
  const [moving, setMoving] = useState<Scene>();
  const scene = moving ?? settled;
  const slider = useSlider(Math.min(wholeNumber(params.get("mix"), 50), 100), (mix) =>
    change({ mix }, true),
  );
  const share = slider.value;
  const n = scene.vertices.length;
  const carried = params.get("t");
  const usual = useMemo(
    () => (carried && sizeIn(carried) === n ? carried : usualTriangulation(n)),
    [carried, n],
  );
  const telltale = useMemo(() => telltaleVertex(usual, n), [usual, n]);
  const [a, b] = [readChoice(params, "a", n, usual), readChoice(params, "b", n, usual)];
  const comparison = oneOf(params.get("compare"), COMPARISONS, "mixture");

  const outline = useLatest(OutlineDocument, { polygon: { vertices: [...scene.vertices] } });
  const show = (vertices: readonly Spot[]): void =>
    change({ ...sceneAround(vertices), n: null, ...(vertices.length !== n && FOR_ANOTHER_SIZE) });
  const hull = useLoader(show);

  const settle = (): void => {
    if (moving) {
      const isReshaped = moving.vertices !== settled.vertices;
      change(
        isReshaped
          ? { vertices: writeVertices(moving.vertices), ...moving.point }
          : { ...moving.point },
      );
    }
    setMoving(undefined);
  };
  const staging: Staging = {
    scene,
    camera: useMemo(() => new Camera(settled.vertices), [settled]),
    heated: Math.min(wholeNumber(params.get("heat"), telltale) || 1, n),
    faulty: outline.fault?.vertex,
    isMoot: outline.fault !== undefined,
    onMove: setMoving,
    onSettle: settle,
  };

  const mixture = [
    { weight: 100 - share, system: systemOf(a) },
    { weight: share, system: systemOf(b) },
  ];
  const [inA, inB] = [useWeighing(staging, systemOf(a)), useWeighing(staging, systemOf(b))];
  const mixed = useWeighing(staging, comparison === "mixture" ? { mixture } : undefined);
  const difference = useDifference(inA, inB, comparison === "difference");
  const [chordsOfA, chordsOfB] = [
    useChords(a, scene.vertices, change),
    useChords(b, scene.vertices, change),
  ];

  return (
    <>
      <Heading title={`Coordinates in the ${polygonName(n)}`}>
        Put weights on the vertices so that they balance at the orange point. There are many ways to
        do it, such as <Term of="chordal">chordal</Term> and{" "}
        <Term of="cartographic">cartographic</Term> coordinates. Drag the point or a vertex, or use
        the arrow keys, and click a chord to flip it. Your browser’s Back undoes each step.
      </Heading>
      <div className="controls">
        <VertexCount
          n={n}
          onChoose={(next) =>
            change({ n: next, vertices: null, x: null, y: null, ...FOR_ANOTHER_SIZE })
          }
        />
        <TextField label="Point x" size={6} value={scene.point.x} onCommit={(x) => change({ x })} />
        <TextField label="Point y" size={6} value={scene.point.y} onCommit={(y) => change({ y })} />
        <SelectField
          label="Shade the weight of"
          value={`${staging.heated}`}
          choices={numbered(n, (vertex) => `vertex ${vertex}`)}
          onChoose={(heat) => change({ heat })}
        />
        <Presets />
        <Link className="button" href={hrefOf("/coordinates", { n, t: carried })}>
          Reset
        </Link>
      </div>
      <div className="panels">
        <Panel title="System A" weighing={inA} staging={staging} chords={chordsOfA}>
          <SystemPicker choice={a} n={n} onChange={change} />
        </Panel>
        <Panel
          title={COMPARISONS[comparison]}
          quantity={comparison === "mixture" ? "Weight" : "Difference"}
          weighing={comparison === "mixture" ? mixed : difference}
          staging={staging}
        >
          <Segments
            label="Compare by"
            value={comparison}
            choices={COMPARISONS}
            onChoose={(compare) => change({ compare })}
          />
          {comparison === "mixture" ? (
            <label className="share hint">
              {100 - share}% A
              <input aria-label="Share of B" {...slider} />
              {share}% B
            </label>
          ) : (
            <p className="hint">
              {difference.heat && !difference.heat.scale
                ? "They give this vertex the same weight everywhere."
                : "Blue where A is greater, red where B is."}
            </p>
          )}
        </Panel>
        <Panel title="System B" weighing={inB} staging={staging} chords={chordsOfB}>
          <SystemPicker choice={b} n={n} onChange={change} />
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
          onChange={(vertices) => change({ vertices: writeVertices(vertices), ...scene.point })}
        />
        <ImportPolygon onLoaded={show} />
        <SavedPolygons vertices={scene.vertices} onLoaded={show} />
      </div>
    </>
  );
}
