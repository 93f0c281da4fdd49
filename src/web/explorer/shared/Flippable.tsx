import { Fragment, type ReactElement, useEffect, useMemo, useRef } from "react";
import { flipsOf } from "../../../core/triangulations/flips";
import type { Triangulation } from "../../../core/triangulations/triangulation";
import type { Layout } from "../../../formats/figures/page";
import { triangulationId } from "../../../formats/ids";
import { pathThrough } from "../../../formats/svg/outline";

interface Props {
  triangulation: Triangulation;
  layout: Layout;
  onFlip: (id: string) => void;
}

/** A triangulation's chords, as buttons that flip them. */
export function Flippable({ triangulation, layout, onFlip }: Props): ReactElement {
  const flips = useMemo(() => flipsOf(triangulation), [triangulation]);

  // A flipped chord is gone, so the keyboard's focus moves to the one that replaces it.
  const group = useRef<SVGGElement>(null);
  const successor = useRef<string>(null);
  useEffect(() => {
    group.current?.querySelector<SVGElement>(`[data-chord="${successor.current ?? ""}"]`)?.focus();
    successor.current = null;
  }, [flips]);

  return (
    <g ref={group} className="flippable">
      {flips.map(({ removed, added, result }) => (
        <Fragment key={removed.join()}>
          <g
            className="chord"
            role="button"
            tabIndex={0}
            aria-label={`Flip the chord ${removed.join(" to ")}`}
            data-chord={removed.join()}
            onClick={() => onFlip(triangulationId(result))}
            onKeyDown={(event) => {
              if (event.key !== "Enter" && event.key !== " ") return;
              event.preventDefault();
              successor.current = added.join();
              onFlip(triangulationId(result));
            }}
          >
            <path className="target screen-only" d={pathThrough(layout, removed)} />
            {/* These give an upright chord a box with some width, which assistive tools need. */}
            {removed.map((end) => {
              const [cx, cy] = layout.corners[end - 1];
              return <circle key={end} className="screen-only" cx={cx} cy={cy} r={1} />;
            })}
            <path className="line" d={pathThrough(layout, removed)} />
          </g>
          <path className="preview screen-only" d={pathThrough(layout, added)} />
        </Fragment>
      ))}
    </g>
  );
}
