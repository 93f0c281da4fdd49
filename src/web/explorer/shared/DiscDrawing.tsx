import type { ReactElement, ReactNode, Ref } from "react";
import { Disc } from "../../../formats/figures/disc";
import { numbering } from "../../../formats/figures/page";

/** It fills a card whatever n is, so its numbers thin out rather than shrink. */
export const discOf = (n: number): Disc => new Disc(n, Math.min(Math.max(130, 3.6 * n), 260));

interface Props {
  disc: Disc;
  label: string;
  ref?: Ref<SVGSVGElement>;
  /** Drawn within the boundary, and over it. */
  children: ReactNode;
  over?: ReactNode;
}

export function DiscDrawing({ disc, label, ref, children, over }: Props): ReactElement {
  const points = disc.corners.join(" ");
  return (
    <svg
      ref={ref}
      className={`drawing ${disc.isBowed ? "crowded" : ""}`}
      role="group"
      aria-label={label}
      viewBox={`0 0 ${disc.size} ${disc.size}`}
    >
      <polygon className="ground" points={points} />
      {children}
      <g className="rim">
        <polygon className="boundary" points={points} />
        {over}
        {disc.n <= 120 &&
          disc.corners.map(([cx, cy], at) => <circle key={at} cx={cx} cy={cy} r={3.2} />)}
        {numbering(disc).map(({ vertex, at: [x, y] }) => (
          <text key={vertex} x={x} y={y} dy="0.35em">
            {vertex}
          </text>
        ))}
      </g>
    </svg>
  );
}
