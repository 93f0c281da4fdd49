/* A Parquet file in parts, so that any thread can encode a row group and none holds the file. */

import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import { writeColumn } from "hyparquet-writer/src/column.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { COLUMNS, type Columns, columnName } from "./exportRows.js";

type Column = keyof Columns;
type PageData = Parameters<typeof writeColumn>[0]["pageData"];

/** Its offsets are from its own first byte. */
export interface EncodedGroup {
  readonly rows: number;
  readonly bytes: Uint8Array;
  readonly chunks: ParquetWriter["row_groups"][number]["columns"];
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

const ROOT: SchemaElement = { name: "root", num_children: COLUMNS.length };

/** From the column down to its values. */
function pathOf(column: Column): SchemaElement[] {
  if (column === "chords") {
    return listOf(column, listOf("element", [required("element", { type: "INT32" })]));
  }
  const type = TEXTS.includes(column)
    ? TEXT
    : ({ type: column === "rank" ? "INT64" : "INT32" } as const);
  return [required(columnName(column), type)];
}

/**
 * Parquet marks where in the nested lists each value stands. Every row has as many chords, so the
 * marks follow from a position; the library's search for them took most of an export's time.
 */
function chordLevels(ends: Columns["chords"], rows: number): PageData {
  const perRow = ends.length / rows;
  // The triangle's empty list is a place with no value.
  if (perRow === 0) {
    return { values: [null], definitionLevels: [0], repetitionLevels: [0], maxDefinitionLevel: 2 };
  }
  return {
    values: ends,
    definitionLevels: new Array<number>(ends.length).fill(2),
    repetitionLevels: ends.map((_, at) => (at % perRow === 0 ? 0 : 1 + (at % 2))),
    maxDefinitionLevel: 2,
  };
}

export function encodeGroup(columns: Columns): EncodedGroup {
  const rows = columns.id.length;
  const writer = new ByteWriter();
  const chunks = (rows === 0 ? [] : COLUMNS).map((name) => {
    const path = pathOf(name);
    const values = columns[name];
    return writeColumn({
      writer,
      column: {
        columnName: name,
        element: path[path.length - 1],
        schemaPath: [ROOT, ...path],
        codec: "SNAPPY",
        compressors: { SNAPPY: snappyCompress },
        stats: name !== "chords",
        pageSize: 0,
        columnIndex: false,
        offsetIndex: false,
      },
      pageData:
        name === "chords"
          ? chordLevels(values, rows)
          : { values, definitionLevels: [], repetitionLevels: [], maxDefinitionLevel: 0 },
    }).chunk;
  });
  return { rows, bytes: writer.getBytes().slice(), chunks };
}

export async function* parquetFile(
  groups: AsyncIterable<EncodedGroup>,
): AsyncGenerator<Uint8Array> {
  const writer = new ByteWriter();
  const schema = [ROOT, ...COLUMNS.flatMap(pathOf)];
  const footer = new ParquetWriter({ writer, schema, createdBy: "chordal-atlas" });
  let offset = BigInt(MAGIC.length);
  yield MAGIC;
  for await (const { rows, bytes, chunks } of groups) {
    if (rows === 0) continue;
    let unpacked = 0n;
    for (const chunk of chunks) {
      const pages = chunk.meta_data as NonNullable<typeof chunk.meta_data>;
      chunk.file_offset += offset;
      pages.data_page_offset += offset;
      if (pages.dictionary_page_offset !== undefined) pages.dictionary_page_offset += offset;
      unpacked += pages.total_uncompressed_size;
    }
    footer.row_groups.push({ columns: chunks, num_rows: BigInt(rows), total_byte_size: unpacked });
    footer.num_rows += BigInt(rows);
    offset += BigInt(bytes.length);
    yield bytes;
  }
  await footer.finish();
  yield writer.getBytes().subarray(MAGIC.length);
}
