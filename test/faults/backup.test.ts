import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { entriesOf } from "../../src/catalogue/backup.js";
import { SaveDocument } from "../generated/graphql.js";
import { HEXAGON, points, run, sharedServer } from "../support/commands.js";
import { freshDatabase, scratchFolder } from "../support/databases.js";
import { sql } from "../support/sql.js";

const api = sharedServer();
const HEADER = '{"format":"chordal-atlas saved polygons","version":1}';
const line = (id, name, x = "1") =>
  JSON.stringify({
    id,
    name,
    vertices: [
      ["0", "0"],
      [x, "0"],
      ["0", "1/3"],
    ],
    sourcePositions: [1, 2, 4],
  });
const backupOf = (...lines) => [HEADER, ...lines, `{"count":${lines.length}}`];
const rows = (url) => sql(url, "SELECT * FROM saved_polygon ORDER BY id");

it("moves polygons between databases, all or nothing, and again without harm", async () => {
  const file = join(scratchFolder(), "saved.ndjson");
  const nearlyClosed = points([
    [0, 0],
    [1, 0],
    [0, 1],
    [-1e-15, 1e-15],
  ]);
  await api.data(SaveDocument, { name: 'Łąka "⅓"\u2028,', polygon: { hullOf: nearlyClosed } });
  await api.data(SaveDocument, { name: "hexagon", polygon: HEXAGON });
  expect((await run(["backup", file], { DATABASE_URL: api.databaseUrl })).status).toBe(0);

  const DATABASE_URL = await freshDatabase();
  expect((await run(["backup", file], { DATABASE_URL })).stderr).toContain("it is kept");
  expect(readdirSync(dirname(file))).toEqual(["saved.ndjson"]);
  expect((await run(["restore", file], { DATABASE_URL })).stdout).toBe(
    "2 added, 0 replaced, 0 unchanged\n",
  );
  expect(await rows(DATABASE_URL)).toEqual(await rows(api.databaseUrl));

  // As PowerShell saves what it is piped.
  writeFileSync(file, `\ufeff${readFileSync(file, "utf8").replaceAll("\n", "\r\n")}`, "utf16le");
  expect((await run(["restore", file], { DATABASE_URL })).stdout).toBe(
    "0 added, 0 replaced, 2 unchanged\n",
  );

  const before = await rows(api.databaseUrl);
  const input = backupOf(line("P1", "new"), line("P9", "newer"), line("P7", "hexagon")).join("\n");
  const restore = (...flags) =>
    run(["restore", "-", ...flags], { DATABASE_URL: api.databaseUrl }, { input });
  expect(await restore()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"hexagon".*--replace/),
  });
  expect(await rows(api.databaseUrl)).toEqual(before);
  expect((await restore("--replace")).stdout).toMatch(/^2 added \(1 under a new id.*, 1 replaced/);
  await api.data(SaveDocument, { name: "last", polygon: HEXAGON });
  expect(
    (await rows(api.databaseUrl)).map(({ id, name, n }) => `${id} ${name} ${n}`).slice(1),
  ).toEqual(["2 hexagon 3", "9 newer 3", "10 new 3", "11 last 6"]);
});

it("overwrites no other file", async () => {
  const file = join(scratchFolder(), "thesis.tex");
  writeFileSync(file, "mine");
  expect((await run(["backup", file], { DATABASE_URL: api.databaseUrl })).stderr).toContain(
    "not a backup",
  );
  expect(readFileSync(file, "utf8")).toBe("mine");
});

describe("a backup is refused", () => {
  it.each([
    [[], /not a file that/],
    [["-- PostgreSQL database dump"], /^Line 1: This is not a file that/],
    [[HEADER.replace("1", "2")], /Upgrade/],
    [[HEADER, line("P1", "a")], /cut short/],
    [[HEADER, line("P1", "a").slice(0, 30)], /^Line 2: .*damaged/],
    [[HEADER, '{"count":1}'], /count is not 0/],
    [[...backupOf(), ...backupOf()], /^Line 3: .*more after/],
    [backupOf(line("P1", "a"), line("P2", " a")), /^Line 3: .*twice/],
    [backupOf(line("P1", "a", "0.5")), /fractions/],
    [backupOf(line("P1", "a", "1/0")), /denominator 0/],
    [backupOf(line("P1", "a", "0")), /^Line 2: Vertex/],
    [backupOf(line("P1", "")), /not a name/],
    [backupOf(line("1", "a")), /id/],
  ])("for %j", (lines, message) => expect(entriesOf(lines)).rejects.toThrow(message));
});
