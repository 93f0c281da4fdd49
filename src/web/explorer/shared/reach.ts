import { LIMITS } from "../../../core/limits";

/** The largest n at which the server answers each kind of question, as docs/counting.md gives them. */
export const REACH = {
  storedOnFirstUse: 14,
  download: LIMITS.downloadVertices.most,
  stored: LIMITS.storedVertices.most,
  cdsClasses: 26,
  cartographicClasses: 28,
  anything: LIMITS.vertices.most,
};
