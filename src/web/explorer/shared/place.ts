import { filtersIn } from "./filters";
import { sizeIn } from "./ids";
import { type Changes, wholeNumber } from "./viewState";

/** What the reader is looking at, as far as another view can show it too. */
export interface Place {
  readonly n: number;
  readonly triangulation?: string;
  readonly filters: Changes;
}

export function placeIn(params: URLSearchParams): Place {
  const n =
    params.get("vertices")?.split("~").length ??
    sizeIn(params.get("id")) ??
    wholeNumber(params.get("n"), sizeIn(params.get("t")) ?? 6);
  const triangulation = ["aOf", "t", "id"]
    .map((name) => params.get(name)?.trim() ?? "")
    .find((id) => /^[TO]/i.test(id) && sizeIn(id) === n);
  return { n, triangulation: triangulation?.replace(/^./, "T"), filters: filtersIn(params) };
}
