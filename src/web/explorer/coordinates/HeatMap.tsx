import { contours } from "d3-contour";
import { memo, type ReactElement, useId, useMemo } from "react";
import type { HeatQuery } from "../../generated/graphql";
import { heatColour } from "../shared/heat";
import { boundsOf, type Camera, type Xy } from "./scene";

export const CELLS = 72;
const LEVELS = [0.002, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const PADDING = 3;
const SIDE = CELLS + 2 * PADDING;

/** Carries the values a few cells past the boundary, so that contours run up to it and not along it. */
function extended(cells: readonly (number | null)[]): number[] {
  let values = new Array<number>(SIDE * SIDE).fill(NaN);
  cells.forEach((value, cell) => {
    values[(Math.floor(cell / CELLS) + PADDING) * SIDE + (cell % CELLS) + PADDING] = value ?? NaN;
  });
  for (let pass = 0; pass < PADDING; pass++) {
    values = values.map((value, at, old) => {
      if (!Number.isNaN(value)) return value;
      let [sum, count] = [0, 0];
      for (const step of [1, -1, SIDE, -SIDE]) {
        const slope = old[at + step] - old[at + 2 * step];
        if (!Number.isFinite(old[at + step])) continue;
        sum += old[at + step] + (slope || 0);
        count++;
      }
      return sum / count;
    });
  }
  return values.map((value) => value || 0);
}

/** One vertex's coordinate function, in bands of a tenth. */
export const HeatMap = memo(function HeatMap({
  heat,
  camera,
}: {
  heat?: HeatQuery;
  camera: Camera;
}): ReactElement | null {
  const clip = useId();
  const cells = heat?.polygon?.system?.grid.interpolate;
  const bands = useMemo(
    () => (cells ? contours().size([SIDE, SIDE]).thresholds(LEVELS)(extended(cells)) : []),
    [cells],
  );
  if (!heat?.polygon) return null;

  // It is drawn on the polygon that it was computed for, which a drag may have left behind.
  const corners = heat.polygon.vertices.map(({ xy: [x, y] }): Xy => camera.toStage([x, y]));
  const [[left, top], [right, bottom]] = boundsOf(corners);
  const place = ([column, row]: number[]): string =>
    `${(left + ((column - PADDING) * (right - left)) / CELLS).toFixed(1)},${(bottom - ((row - PADDING) * (bottom - top)) / CELLS).toFixed(1)}`;
  return (
    <g className="heat" clipPath={`url(#${clip})`}>
      <clipPath id={clip}>
        <polygon points={corners.join(" ")} />
      </clipPath>
      {bands.map(({ value, coordinates }) => (
        <path
          key={value}
          className={value < 0.1 ? "" : "contour"}
          fill={heatColour(value + 0.1)}
          d={coordinates
            .flat()
            .map((ring) => `M${ring.map(place).join("L")}Z`)
            .join("")}
        />
      ))}
    </g>
  );
});
