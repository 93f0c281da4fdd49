const FORMULA = /^[=+\-@\t\r＝＋－＠]/;
const PLAIN_NUMBER = /^[-+](?:\d[\d.,]*|[.,]\d+)(?:e[-+]?\d+|\/\d+)?$/i;

/** What a spreadsheet would run as a formula gets an apostrophe. A number or a fraction does no harm. */
export function asText(cell: string): string {
  return FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
}
