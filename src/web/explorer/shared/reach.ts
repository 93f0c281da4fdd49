/** The largest n at which the server answers each kind of question, as docs/counting.md gives them. */
export const REACH = {
  storedOnFirstUse: 14,
  download: 16,
  stored: 18,
  cdsClasses: 26,
  cartographicClasses: 28,
  anything: 1_000,
};
