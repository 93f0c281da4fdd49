import { contours } from "d3-contour";
import { memo, type ReactElement, useId, useMemo } from "react";
import type { Xy } from "../../../formats/figures/page";
import { colourOf, type Scale } from "./scale";
import { boundsOf, type Camera } from "./scene";

/** Values on a grid over a polygon. With no scale, there is nothing to shade. */
export interface Heat {
  readonly corners: readonly Xy[];
  readonly cells: readonly (number | null)[];
  readonly scale?: Scale;
}

/** Along each side. The regions of a large polygon are thin. */
export const cellsFor = (n: number): number => (n > 10 ? 144 : 72);
const PADDING = 3;

/** Carries the values a few cells past the boundary, so that contours run up to it and not along it. */
function extended(cells: readonly (number | null)[], count: number): number[] {
  const side = count + 2 * PADDING;
  let values = new Array<number>(side * side).fill(NaN);
  cells.forEach((value, cell) => {
    values[(Math.floor(cell / count) + PADDING) * side + (cell % count) + PADDING] = value ?? NaN;
  });
  for (let pass = 0; pass < PADDING; pass++) {
    values = values.map((value, at, old) => {
      if (!Number.isNaN(value)) return value;
      let [sum, count] = [0, 0];
      for (const step of [1, -1, side, -side]) {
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

export const HeatMap = memo(function HeatMap({
  heat,
  camera,
}: {
  heat: Heat;
  camera: Camera;
}): ReactElement {
  const clip = useId();
  const { cells, scale } = heat;
  const count = Math.sqrt(cells.length);
  const bands = useMemo(() => {
    if (!scale) return [];
    const values = extended(cells, count);
    const trace = contours()
      .size([count + 2 * PADDING, count + 2 * PADDING])
      .thresholds([...scale.levels]);
    return (scale.isSigned ? [1, -1] : [1]).flatMap((sign) =>
      trace(values.map((value) => sign * value)).map(({ coordinates }, band) => ({
        coordinates,
        band,
        colour: colourOf(scale, band, sign),
      })),
    );
  }, [cells, count, scale]);

  // It is drawn on the polygon that it was computed for, which a drag may have left behind.
  const corners = heat.corners.map((corner) => camera.toStage(corner));
  const [[left, top], [right, bottom]] = boundsOf(corners);
  const place = ([column, row]: number[]): string =>
    `${(left + ((column - PADDING) * (right - left)) / count).toFixed(1)},${(bottom - ((row - PADDING) * (bottom - top)) / count).toFixed(1)}`;
  return (
    <g className="heat" clipPath={`url(#${clip})`}>
      <clipPath id={clip}>
        <polygon points={corners.join(" ")} />
      </clipPath>
      {bands.map(({ coordinates, band, colour }, index) => (
        <path
          key={index}
          className={band === 0 ? "" : "contour"}
          fill={colour}
          d={coordinates
            .flat()
            .map((ring) => `M${ring.map(place).join("L")}Z`)
            .join("")}
        />
      ))}
    </g>
  );
});
