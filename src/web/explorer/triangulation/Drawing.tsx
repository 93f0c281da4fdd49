import { Fragment, type ReactElement, useEffect, useRef } from "react";
import { type Lighting, lightingOf, type Shown } from "./lighting";

interface Props extends Lighting {
  shown: Shown;
  onFlip: (id: string) => void;
}

export function Drawing({ shown, onFlip, ...lighting }: Props): ReactElement {
  const { n, flips, parsingTree } = shown;
  const radius = Math.max(130, 4.4 * n);
  const at = (vertex: number, distance = radius): [number, number] => {
    const angle = (2 * Math.PI * (vertex - 1)) / n;
    return [distance * Math.cos(angle), -distance * Math.sin(angle)];
  };
  // As in the server's pictures, the chords of a large polygon bow inwards, clear of the boundary.
  const sideTo = (from: number, to: number): string => {
    const steps = (to - from + n) % n;
    if (n <= 20 || [1, n / 2, n - 1].includes(steps)) return `L${at(to).join()}`;
    const bend = radius * Math.abs(Math.tan((Math.PI * steps) / n));
    return `A${bend},${bend} 0 0 ${2 * steps < n ? 1 : 0} ${at(to).join()}`;
  };
  const path = (stops: readonly number[]): string =>
    `M${at(stops[0]).join()}${stops
      .slice(1)
      .map((to, index) => sideTo(stops[index], to))
      .join("")}`;
  const vertices = Array.from({ length: n }, (_, index) => index + 1);

  // A flipped chord is gone, so the keyboard's focus moves to the one that replaces it.
  const drawing = useRef<SVGSVGElement>(null);
  const successor = useRef<string>(null);
  useEffect(() => {
    drawing.current
      ?.querySelector<SVGElement>(`[data-chord="${successor.current ?? ""}"]`)
      ?.focus();
    successor.current = null;
  }, [shown.id]);

  return (
    <svg
      ref={drawing}
      className="drawing"
      role="group"
      aria-label={`Drawing of ${shown.id}`}
      viewBox={[-1, -1, 2, 2].map((side) => side * (radius + 28)).join(" ")}
    >
      <g className="regions">
        {parsingTree.regions.map(({ word, vertices: corners }) => (
          <path
            key={word}
            d={path([...corners, corners[0]])}
            data-word={word}
            {...lightingOf(word, lighting)}
            onFocus={undefined}
            onBlur={undefined}
          />
        ))}
      </g>
      <path className="boundary" d={`${path(vertices)}Z`} />
      <path className="base" d={path(parsingTree.base)} />
      {flips.map(({ removed, added, result }) => (
        <Fragment key={removed.join()}>
          <g
            className="chord"
            role="button"
            tabIndex={0}
            aria-label={`Flip the chord ${removed.join(" to ")}`}
            data-chord={removed.join()}
            onClick={() => onFlip(result.id)}
            onKeyDown={(event) => {
              if (event.key !== "Enter" && event.key !== " ") return;
              event.preventDefault();
              successor.current = added.join();
              onFlip(result.id);
            }}
          >
            <path className="target" d={path(removed)} />
            {/* These give an upright chord a box with some width, which assistive tools need. */}
            {removed.map((end) => (
              <circle key={end} cx={at(end)[0]} cy={at(end)[1]} r={2} />
            ))}
            <path className="line" d={path(removed)} />
          </g>
          <path className="preview" d={path(added)} />
        </Fragment>
      ))}
      {vertices.map((vertex) => (
        <g key={vertex} className="vertex">
          <circle cx={at(vertex)[0]} cy={at(vertex)[1]} r={3.2} />
          <text x={at(vertex, radius + 16)[0]} y={at(vertex, radius + 16)[1]}>
            {vertex}
          </text>
        </g>
      ))}
    </svg>
  );
}
