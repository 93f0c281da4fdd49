import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { expect, it } from "vitest";
import { CLI, sharedServer } from "../support/commands.js";
import { scratchFolder } from "../support/databases.js";

const api = sharedServer();
const exported = (...args) =>
  spawnSync(CLI[0], [CLI[1], "export", ...args], { maxBuffer: 2 ** 28 }).stdout;

// The 12-gon has several row groups, and the orbits of the 14-gon have empty ones between theirs.
it.each([
  [["3"], 1],
  [["12"], 16_796],
  [["14", "--orbits"], 7_528],
])("gives DuckDB the rows of the CSV for %s, typed", async (args, count) => {
  const [parquet, csv] = ["parquet", "csv"].map((format) => {
    const path = join(scratchFolder(), `rows.${format}`);
    writeFileSync(path, exported(...args, "--format", format));
    return path;
  });
  const duckdb = await (
    await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" })
  ).connect();
  const ask = async (text) => (await duckdb.runAndReadAll(text)).getRowsJson();

  expect(
    (await ask(`DESCRIBE FROM '${parquet}'`)).map(([name, type]) => `${name} ${type}`).join(", "),
  ).toBe(
    "id VARCHAR, n INTEGER, rank BIGINT, orbit VARCHAR, cds VARCHAR, ears INTEGER, max_degree INTEGER, height INTEGER, symmetry VARCHAR, orbit_size INTEGER, chords INTEGER[][]",
  );
  const fromCsv = await ask(
    `SELECT * REPLACE (coalesce(cds, '') AS cds) FROM read_csv('${csv}', all_varchar = true)`,
  );
  const fromParquet = await ask(`FROM '${parquet}'`);
  expect(fromCsv).toHaveLength(count);
  expect(
    fromParquet.map((row) => [...row.slice(0, -1), JSON.stringify(row.at(-1))].join("|")),
  ).toEqual(fromCsv.map((row) => row.join("|")));
  duckdb.closeSync();
});

it("serves the same file", async () => {
  const response = await fetch(`${api.url}/export/12.parquet`);
  expect(response.headers.get("content-type")).toBe("application/vnd.apache.parquet");
  expect(
    Buffer.from(await response.arrayBuffer()).equals(exported("12", "--format", "parquet")),
  ).toBe(true);
});
