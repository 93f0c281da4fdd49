import { type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from "react";
import { type Camera, type Scene, type Spot, STAGE, toXy, type Xy } from "./scene";

/** What every drawing of the view shares. */
export interface Staging {
  readonly scene: Scene;
  readonly camera: Camera;
  /** Vertices, from 1. */
  readonly heated: number;
  readonly faulty?: number;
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
      <circle className="reach" r={16} />
      {children}
    </g>
  );
}

interface Props {
  staging: Staging;
  chords?: readonly number[][];
  /** Drawn within the polygon. */
  children: ReactNode;
}

export function Stage({ staging, chords = [], children }: Props): ReactElement {
  const { scene, camera, heated, faulty } = staging;
  const corners = scene.vertices.map((vertex) => camera.toStage(toXy(vertex)));
  const isCrowded = corners.length > 20;
  return (
    <svg
      className="stage"
      viewBox={`0 0 ${STAGE} ${STAGE}`}
      role="group"
      aria-label="The polygon and the point"
    >
      <polygon className="ground" points={corners.join(" ")} />
      {faulty === undefined && children}
      <path
        className="chords"
        d={chords
          .filter(([, high]) => high <= corners.length)
          .map(([low, high]) => `M${corners[low - 1].join()}L${corners[high - 1].join()}`)
          .join("")}
      />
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
            {isNumbered && <text>{index + 1}</text>}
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
    </svg>
  );
}
