import { type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { type Lighting, lightingOf } from "./lighting";

const ZOOM_STEP = 1.6;
const LARGEST_SCALE = 1.3;
const TALLEST_FIT = 520;

/** The server's own picture, whose regions carry their words. It holds no text of a user's. */
export function Tree({ svg, lit, light }: Lighting & { svg: string }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const markup = useMemo(() => ({ __html: svg }), [svg]);
  const [width, height] = (/viewBox="0 0 (\S+) (\S+)"/.exec(svg) ?? []).slice(1).map(Number);
  const [room, setRoom] = useState(width);
  const [steps, setSteps] = useState(0);
  const fit = Math.min(1, room / width, TALLEST_FIT / height);
  const scale = fit * ZOOM_STEP ** steps;

  useLayoutEffect(() => {
    const holder = frame.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setRoom(holder.offsetWidth));
    observer.observe(holder);
    return () => observer.disconnect();
  }, []);

  // Zooming keeps the middle of the view in place; from the whole tree, it goes to the root.
  const middle = useRef<[x: number, y: number]>(null);
  const zoom = (next: number): void => {
    const holder = frame.current as HTMLDivElement;
    const root = holder.querySelector<SVGGraphicsElement>('[data-word=""]')?.getBBox();
    middle.current =
      steps === 0 && root
        ? [root.x + root.width / 2, 0]
        : [
            (holder.scrollLeft + holder.clientWidth / 2) / scale,
            holder.scrollTop && (holder.scrollTop + holder.clientHeight / 2) / scale,
          ];
    setSteps(next);
  };
  useLayoutEffect(() => {
    const [holder, at] = [frame.current, middle.current];
    if (at) {
      holder?.scrollTo(
        at[0] * scale - holder.clientWidth / 2,
        at[1] * scale - holder.clientHeight / 2,
      );
    }
  }, [scale]);

  useEffect(() => {
    for (const node of frame.current?.querySelectorAll<SVGElement>("[data-word]") ?? []) {
      node.classList.toggle("lit", node.dataset.word === lit);
    }
  }, [svg, lit]);
  const lightingAt = (target: EventTarget): ReturnType<typeof lightingOf> | undefined => {
    const word = (target as Element).closest<SVGElement>("[data-word]")?.dataset.word;
    return word === undefined ? undefined : lightingOf(word, { lit, light });
  };

  return (
    <>
      <div
        ref={frame}
        className="tree scroll"
        role="group"
        aria-label="Parsing tree"
        tabIndex={0}
        onPointerOver={({ target }) => lightingAt(target)?.onPointerEnter()}
        onPointerOut={({ target }) => lightingAt(target)?.onPointerLeave()}
      >
        <div style={{ width: Math.floor(width * scale) }} dangerouslySetInnerHTML={markup} />
      </div>
      {(fit < 1 || steps > 0) && (
        <div className="joined zoom" role="group" aria-label="Zoom">
          <button aria-label="Zoom out" disabled={steps === 0} onClick={() => zoom(steps - 1)}>
            −
          </button>
          <button disabled={steps === 0} onClick={() => zoom(0)}>
            Fit
          </button>
          <button
            aria-label="Zoom in"
            disabled={scale >= LARGEST_SCALE}
            onClick={() => zoom(steps + 1)}
          >
            +
          </button>
        </div>
      )}
    </>
  );
}
