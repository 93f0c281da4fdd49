import { useApolloClient } from "@apollo/client/react";
import { type ClipboardEvent, type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import { plainText } from "../../../formats/plainText";
import { DrawDocument, type DrawQuery } from "../../generated/graphql";
import { readFilters } from "../shared/filters";
import { pageOf } from "../shared/ids";
import { placeIn } from "../shared/place";
import { type Fault, faultOf, Problem } from "../shared/Problem";
import { hrefOf, useViewState, withChanges } from "../shared/viewState";
import { polygonName } from "../shared/words";

type Drawn = NonNullable<NonNullable<DrawQuery["catalogue"]>["sample"]>[number];

/** The kind of thing that is in view. */
function kindAt(path: string, params: URLSearchParams): string {
  return path === "/" || path === "/catalogue" ? (params.get("show") ?? "orbits") : path;
}

/** The filters come along, for the next draw. */
function destination(kind: string, params: URLSearchParams, { id, orbit, cds }: Drawn): string {
  const { filters } = placeIn(params);
  if (kind === "orbits" || kind === "/orbit") return pageOf(orbit.id, filters);
  if (kind === "classes" || kind === "/cds") return pageOf(cds.id, { t: id });
  if (kind === "systems" || kind === "/class") return pageOf(orbit.cartographicClass.id, { t: id });
  if (kind !== "/flips" && kind !== "/coordinates") return pageOf(id, filters);
  const changes = kind === "/flips" ? { to: id, step: null } : { t: id, aOf: null, bOf: null };
  return `${kind}?${withChanges(params, changes).toString()}`;
}

export function SearchBar(): ReactElement {
  const client = useApolloClient();
  const [path, navigate] = useLocation();
  const { params } = useViewState();
  const here = `${path}?${params.toString()}`;
  const [failed, setFailed] = useState<{ at: string; fault?: Fault }>();
  const [isDrawing, setDrawing] = useState(false);

  const kind = kindAt(path, params);
  const { n } = placeIn(params);
  const isUnfiltered = ["classes", "systems", "/cds", "/class"].includes(kind);
  const filters = isUnfiltered
    ? { where: {} }
    : readFilters(params, kind === "orbits" || kind === "/orbit");
  const count = Object.keys(filters.where).length;

  const draw = async (): Promise<void> => {
    if (filters.fault) return setFailed({ at: here, fault: filters.fault });
    const from = location.href;
    setDrawing(true);
    const { data, error } = await client.query({
      query: DrawDocument,
      variables: { n, where: filters.where, seed: crypto.getRandomValues(new Int32Array(1))[0] },
      fetchPolicy: "no-cache",
      errorPolicy: "all",
    });
    setDrawing(false);
    const drawn = data?.catalogue?.sample?.at(0);
    if (!drawn) {
      setFailed({
        at: here,
        fault: faultOf(error) ?? { message: "Nothing matches these filters." },
      });
    } else if (location.href === from) navigate(destination(kind, params, drawn));
  };

  return (
    <>
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          navigate(hrefOf("/search", { q: new FormData(event.currentTarget).get("q") as string }));
        }}
      >
        <input
          key={path === "/search" ? here : path}
          name="q"
          type="search"
          aria-label="Search"
          placeholder="Search: T6.2, 24 26 46, 1^3 3"
          autoComplete="off"
          spellCheck={false}
          defaultValue={path === "/search" ? (params.get("q") ?? "") : ""}
          onPaste={keepLinesApart}
        />
        <button
          type="button"
          title={`Draw from the ${polygonName(n)}${count > 0 ? ", within the filters" : ""}`}
          aria-busy={isDrawing}
          onClick={() => void draw()}
        >
          Random{count > 0 && <span className="badge">filtered</span>}
        </button>
      </form>
      {failed?.at === here && <Problem fault={failed.fault} />}
    </>
  );
}

/** A box of one line would run a pasted table's rows together. */
function keepLinesApart(event: ClipboardEvent<HTMLInputElement>): void {
  const text = event.clipboardData.getData("text").trim();
  if (!/[\r\n]/.test(text)) return;
  event.preventDefault();
  const { selectionStart, selectionEnd } = event.currentTarget;
  const line = plainText(text).replace(/#.*/g, "").trim().replace(/\n+/g, "; ");
  event.currentTarget.setRangeText(line, selectionStart ?? 0, selectionEnd ?? 0, "end");
}
