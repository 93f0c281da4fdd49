import type { ReactElement } from "react";

/** The server's picture of a triangulation, or of an orbit's representative. */
export function Picture({ id, alt }: { id: string; alt: string }): ReactElement {
  return (
    <img
      className="picture"
      src={`svg/${id}.svg`}
      alt={alt}
      width={260}
      height={260}
      loading="lazy"
    />
  );
}
