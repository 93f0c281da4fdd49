import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import type { Triangulation } from "../../../core/triangulations/triangulation";
import type { Xy } from "../../../formats/figures/page";
import { Flippable } from "../shared/Flippable";
import { Legend, LEGEND_HEIGHT, type Scale } from "./scale";
import { type Camera, type Scene, type Spot, STAGE, toXy } from "./scene";

/** What every drawing of the view shares. */
export interface Staging {
  readonly scene: Scene;
  readonly camera: Camera;
  /** Vertices, from 1. */
  readonly heated: number;
  readonly faulty?: number;
  /** True while the view shows a fault of the polygon, which is no one system's. */
  readonly isMoot: boolean;
  /** A move is shown at once, and goes into the URL when it is settled. */
  readonly onMove: (scene: Scene) => void;
  readonly onSettle: () => void;
}

const ARROWS: Record<string, Xy | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const onStage = (value: number): number => Math.min(Math.max(value, 8), STAGE - 8);

interface HandleProps {
  staging: Staging;
  spot: Spot;
  name: string;
  className: string;
  moved: (spot: Spot) => Scene;
  children: ReactNode;
}

function Handle({
  staging: { camera, onMove, onSettle },
  spot,
  name,
  className,
  moved,
  children,
}: HandleProps): ReactElement {
  const [x, y] = camera.toStage(toXy(spot)).map(onStage);
  const moveTo = ([toX, toY]: Xy): void =>
    onMove(moved(camera.fromStage([onStage(toX), onStage(toY)])));
  const drag = ({
    currentTarget,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent<SVGGElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const to = new DOMPoint(clientX, clientY).matrixTransform(
      currentTarget.ownerSVGElement?.getScreenCTM()?.inverse(),
    );
    moveTo([to.x, to.y]);
  };
  const nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const distance = event.shiftKey ? 24 : 6;
    moveTo([x + distance * arrow[0], y + distance * arrow[1]]);
  };
  return (
    <g
      className={`handle ${className}`}
      transform={`translate(${x} ${y})`}
      role="button"
      tabIndex={0}
      aria-label={`${name} at ${spot.x}, ${spot.y}. Arrow keys move it.`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onLostPointerCapture={onSettle}
      onKeyDown={nudge}
      onKeyUp={onSettle}
      onBlur={onSettle}
    >
      <circle className="reach screen-only" r={16} />
      {children}
    </g>
  );
}

interface Props {
  staging: Staging;
  label: string;
  ref: Ref<SVGSVGElement>;
  scale?: Scale;
  chords?: { triangulation: Triangulation; onFlip: (id: string) => void };
  /** Drawn within the polygon. */
  children: ReactNode;
}

export function Stage({ staging, label, ref, scale, chords, children }: Props): ReactElement {
  const { scene, camera, heated, faulty } = staging;
  const corners = scene.vertices.map((vertex) => camera.toStage(toXy(vertex)));
  const isCrowded = corners.length > 20;
  return (
    <svg
      ref={ref}
      className={`stage ${isCrowded ? "crowded" : ""}`}
      viewBox={`0 0 ${STAGE} ${STAGE + LEGEND_HEIGHT}`}
      role="group"
      aria-label={label}
    >
      <polygon className="ground" points={corners.join(" ")} />
      {faulty === undefined && children}
      {chords && <Flippable {...chords} layout={{ corners }} />}
      <polygon className="boundary" points={corners.join(" ")} />
      {scene.vertices.map((vertex, index) => {
        const mark = index + 1 === faulty ? "faulty" : index + 1 === heated ? "heated" : "";
        const isNumbered = !isCrowded || mark !== "";
        return (
          <Handle
            key={index}
            staging={staging}
            spot={vertex}
            name={`Vertex ${index + 1}`}
            className={mark}
            moved={(spot) => ({ ...scene, vertices: scene.vertices.with(index, spot) })}
          >
            <circle r={isNumbered ? 10 : 3} />
            {isNumbered && <text dy="0.35em">{index + 1}</text>}
          </Handle>
        );
      })}
      <Handle
        staging={staging}
        spot={scene.point}
        name="The point"
        className="point"
        moved={(point) => ({ ...scene, point })}
      >
        <circle r={7} />
      </Handle>
      {scale && <Legend scale={scale} />}
    </svg>
  );
}
