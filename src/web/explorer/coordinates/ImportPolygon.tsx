import { type ReactElement, useState } from "react";
import { decodeFile } from "../../../formats/encoding";
import { Problem } from "../shared/Problem";
import { type OnLoaded, useLoader } from "./useLoader";

const LARGEST_FILE = 4_000_000;

export function ImportPolygon({ onLoaded }: { onLoaded: OnLoaded }): ReactElement {
  const [text, setText] = useState("");
  const { load, fault, setFault } = useLoader(onLoaded);
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    if (file.size > LARGEST_FILE) {
      return setFault({
        message: `${file.name} is over 4 MB, which is too large for one polygon.`,
      });
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    // So that choosing the same file again, once it is mended, reads it again.
    input.value = "";
    if (
      (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) ||
      (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    ) {
      return setFault({
        message: `${file.name} is a workbook or an archive. Save the table as CSV, and open that.`,
      });
    }
    const decoded = decodeFile(bytes);
    setText(decoded);
    load({ text: decoded });
  };

  return (
    <section className="card">
      <h2>Bring a polygon</h2>
      <label className="field">
        <span>Paste a table, pairs, WKT or GeoJSON</span>
        <textarea
          rows={4}
          placeholder="(0, 0), (5/2, 0), (3, 2), (0, 1.5)"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="controls">
        <button onClick={() => load({ text })}>Use this text</button>
        <label className="button file">
          Open a file…
          <input className="unseen" type="file" onChange={(event) => void open(event.target)} />
        </label>
      </div>
      <Problem fault={fault} />
    </section>
  );
}
