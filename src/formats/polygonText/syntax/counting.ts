/** Whether the texts count up by one, as row numbers do. */
export function countsUp(texts: readonly string[]): boolean {
  const first = Number(texts[0]);
  return Number.isInteger(first) && texts.every((text, index) => Number(text) === first + index);
}
