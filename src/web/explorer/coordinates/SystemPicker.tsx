import type { ReactElement } from "react";
import type { CoordinateSystemInput } from "../../generated/graphql";
import { SelectField, TextField } from "../shared/fields";
import { type Changes, oneOf } from "../shared/viewState";

const KINDS = {
  chordal: "Chordal",
  cartographic: "Cartographic",
  cdsMean: "Mean of a CDS",
  CATALAN_MEAN: "Catalan mean",
  WACHSPRESS: "Wachspress",
  MEAN_VALUE: "Mean value",
};

const ABOUT: Record<keyof typeof KINDS, string> = {
  chordal: "Weighs only the triangle that holds the point.",
  cartographic: "Averages all turns and mirrors of the triangulation.",
  cdsMean: "Averages every triangulation with this CDS.",
  CATALAN_MEAN: "Averages every triangulation there is.",
  WACHSPRESS: "Smooth and rational, with no triangulation.",
  MEAN_VALUE: "Smooth but irrational, so its weights are rounded.",
};

export interface Choice {
  readonly side: "a" | "b";
  readonly kind: keyof typeof KINDS;
  /** A triangulation's id, or a CDS label. */
  readonly of: string;
}

export function readChoice(params: URLSearchParams, side: Choice["side"], n: number): Choice {
  const kind = oneOf(params.get(side), KINDS, side === "a" ? "chordal" : "cartographic");
  const usual = kind === "cdsMean" ? `1^${n - 3} ${n - 3}` : n === 6 ? "T6.2" : `T${n}.0`;
  return { side, kind, of: params.get(`${side}Of`) ?? usual };
}

export function systemOf({ kind, of }: Choice): CoordinateSystemInput {
  if (kind === "chordal") return { chordal: { id: of } };
  if (kind === "cartographic") return { cartographic: { id: of } };
  return kind === "cdsMean" ? { cdsMean: of } : { named: kind };
}

export function SystemPicker({
  choice: { side, kind, of },
  onChange,
}: {
  choice: Choice;
  onChange: (changes: Changes) => void;
}): ReactElement {
  const choose = (next: Choice["kind"]): void =>
    onChange({ [side]: next, ...([kind, next].includes("cdsMean") && { [`${side}Of`]: null }) });
  return (
    <>
      <div className="controls">
        <SelectField label="Kind" value={kind} choices={KINDS} onChoose={choose} />
        {!("named" in systemOf({ side, kind, of })) && (
          <TextField
            label={kind === "cdsMean" ? "CDS" : "Triangulation"}
            size={9}
            value={of}
            onCommit={(text) => onChange({ [`${side}Of`]: text })}
          />
        )}
      </div>
      <p className="hint">{ABOUT[kind]}</p>
    </>
  );
}
