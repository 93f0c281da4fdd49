/** From the colour of a region at 0 to full heat at 1, or full cold at -1, in either theme. */
export function shade(level: number): string {
  const end = level < 0 ? "--cold" : "--heat";
  return `color-mix(in oklab, var(${end}) ${Math.round(100 * Math.abs(level))}%, var(--region))`;
}
