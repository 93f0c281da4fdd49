/* A Parquet file in parts, so that any thread can encode a row group and none holds the file. */

import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import { COLUMNS, columnName } from "./exportRows.js";

type Column = (typeof COLUMNS)[number];
type RowGroup = ParquetWriter["row_groups"][number];

/** As it would stand first in a file. A group with no rows has no bytes and no description. */
export interface EncodedGroup {
  readonly bytes: Uint8Array;
  readonly description?: RowGroup;
}

const MAGIC = new TextEncoder().encode("PAR1");
const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8" } as const;
const TEXTS: Column[] = ["id", "orbit", "cds", "symmetry"];

const required = (name: string, rest: Omit<SchemaElement, "name">): SchemaElement => ({
  name,
  repetition_type: "REQUIRED",
  ...rest,
});

const listOf = (name: string, element: SchemaElement[]): SchemaElement[] => [
  required(name, { converted_type: "LIST", num_children: 1 }),
  { name: "list", repetition_type: "REPEATED", num_children: 1 },
  ...element,
];

const SCHEMA: SchemaElement[] = [
  { name: "root", num_children: COLUMNS.length },
  ...COLUMNS.flatMap((column) =>
    column === "chords"
      ? listOf(column, listOf("element", [required("element", { type: "INT32" })]))
      : required(
          columnName(column),
          TEXTS.includes(column) ? TEXT : { type: column === "rank" ? "INT64" : "INT32" },
        ),
  ),
];

/** From the rows of an NDJSON export, so that the formats cannot differ in what a row says. */
export function encodeGroup(ndjson: Uint8Array): EncodedGroup {
  const lines = new TextDecoder().decode(ndjson).trimEnd().replaceAll("\n", ",");
  const rows = JSON.parse(`[${lines}]`) as Record<Column, string>[];
  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema: SCHEMA });
  void file.write({
    columnData: COLUMNS.map((column) => ({
      name: columnName(column),
      data: rows.map((row) => (column === "rank" ? BigInt(row.rank) : row[column])),
      offsetIndex: false,
    })),
    rowGroupSize: Math.max(rows.length, 1),
  });
  return { bytes: writer.getBytes().slice(MAGIC.length), description: file.row_groups.at(0) };
}

export async function* parquetFile(
  groups: AsyncIterable<EncodedGroup>,
): AsyncGenerator<Uint8Array> {
  const writer = new ByteWriter();
  const footer = new ParquetWriter({ writer, schema: SCHEMA, createdBy: "chordal-atlas" });
  let shift = 0n;
  yield MAGIC;
  for await (const { bytes, description } of groups) {
    if (!description) continue;
    for (const column of description.columns) {
      const pages = column.meta_data;
      column.file_offset += shift;
      if (pages) pages.data_page_offset += shift;
      if (pages?.dictionary_page_offset) pages.dictionary_page_offset += shift;
    }
    footer.row_groups.push(description);
    footer.num_rows += description.num_rows;
    shift += BigInt(bytes.length);
    yield bytes;
  }
  await footer.finish();
  yield writer.getBytes().subarray(MAGIC.length);
}
