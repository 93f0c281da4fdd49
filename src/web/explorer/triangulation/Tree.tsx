import { type ReactElement, useEffect, useMemo, useRef } from "react";
import { type Lighting, lightingOf } from "./lighting";

const LEAST_SCALE = 0.7;

/** The server's own picture, whose regions carry their words. It holds no text of a user's. */
export function Tree({ svg, lit, light }: Lighting & { svg: string }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const markup = useMemo(() => ({ __html: svg }), [svg]);
  useEffect(() => {
    const [frame, picture, root] = [
      holder.current,
      holder.current?.querySelector("svg"),
      holder.current?.querySelector('[data-word=""]'),
    ];
    if (!frame || !picture || !root) return;
    // A tree shrinks to fit for as long as it stays legible; after that it scrolls, from its root.
    picture.style.minWidth = `${LEAST_SCALE * picture.viewBox.baseVal.width}px`;
    frame.scrollBy(
      root.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2,
      -frame.scrollTop,
    );
  }, [svg]);
  useEffect(() => {
    for (const node of holder.current?.querySelectorAll<SVGElement>("[data-word]") ?? []) {
      node.classList.toggle("lit", node.dataset.word === lit);
    }
  }, [svg, lit]);
  const lightingAt = (target: EventTarget): ReturnType<typeof lightingOf> | undefined => {
    const word = (target as Element).closest<SVGElement>("[data-word]")?.dataset.word;
    return word === undefined ? undefined : lightingOf(word, { lit, light });
  };

  return (
    <div
      ref={holder}
      className="tree scroll"
      role="group"
      aria-label="Parsing tree"
      tabIndex={0}
      onPointerOver={({ target }) => lightingAt(target)?.onPointerEnter()}
      onPointerOut={({ target }) => lightingAt(target)?.onPointerLeave()}
      dangerouslySetInnerHTML={markup}
    />
  );
}
