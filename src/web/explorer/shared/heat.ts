/** From the colour of a region at 0 to full heat at 1, in either theme. */
export function heatColour(level: number): string {
  return `color-mix(in oklab, var(--heat) ${Math.round(100 * level)}%, var(--region))`;
}
