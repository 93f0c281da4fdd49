/** What a URL means: TLS, sockets, several hosts and the environment. psql is the judge. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { Lease } from "../../dist/database/embedded/lease.js";
import { run } from "../support/commands.js";
import { relayTo, scratchFolder, withParameters } from "../support/databases.js";
import { sql } from "../support/sql.js";

const folder = mkdtempSync(join(tmpdir(), "atlas-test-"));
const file = (name) => join(folder, name);
const IS_ENCRYPTED = "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
let lease;
let url;

const psql = async (target, query, env = {}) =>
  (await run(["-XAtw", target, "-c", query], env, { program: ["psql"] })).stdout.trim() ||
  "refused";
const atlas = async (DATABASE_URL, query, env = {}) =>
  (await run(["sql", "--format=csv", query], { DATABASE_URL, ...env })).stdout.split("\n")[1] ??
  "refused";

beforeAll(async () => {
  lease = await Lease.acquire(folder);
  url = lease.address.url.replace(/\?.*/, "");
  const certificate = (name, ...more) =>
    execFileSync(
      "openssl",
      [
        ..."req -x509 -newkey rsa:2048 -nodes -days 2".split(" "),
        "-subj",
        `/CN=${name}`,
        "-keyout",
        file(`${name}.key`),
        "-out",
        file(`${name}.crt`),
        ...more,
      ],
      { stdio: "ignore" },
    );
  certificate("ca");
  certificate("stranger");
  certificate(
    "localhost",
    "-CA",
    file("ca.crt"),
    "-CAkey",
    file("ca.key"),
    "-addext",
    "subjectAltName=DNS:localhost",
  );
  for (const ending of ["crt", "key"]) {
    execFileSync("cp", [file(`localhost.${ending}`), file(`postgres/server.${ending}`)]);
    execFileSync("chown", ["--reference", file("postgres"), file(`postgres/server.${ending}`)]);
  }
  expect([
    await atlas(url, IS_ENCRYPTED),
    await atlas(`${url}?sslmode=require`, IS_ENCRYPTED),
  ]).toEqual(["f", "refused"]);
  await sql(url, "ALTER SYSTEM SET ssl = on");
  await sql(url, "SELECT pg_reload_conf()");
});

afterAll(async () => {
  await lease.release();
  rmSync(folder, { recursive: true });
});

it.each([
  ["", {}, "t"],
  ["sslmode=require", {}, "t"],
  ["sslmode=disable", { PGSSLMODE: "require" }, "f"],
  ["sslmode=require&sslrootcert=stranger.crt", {}, "refused"],
  ["sslmode=verify-ca&sslrootcert=ca.crt", {}, "t"],
  ["sslmode=verify-full&sslrootcert=ca.crt", {}, "refused"],
  ["sslmode=verify-full&host=localhost&hostaddr=127.0.0.1", { PGSSLROOTCERT: file("ca.crt") }, "t"],
  ["", { PGSSLMODE: "verify-full" }, "refused"],
])("takes ?%s with %j as psql does", async (query, env, outcome) => {
  const target = `${url}?${query.replace(/\w+\.crt/, file)}`;
  expect([await atlas(target, IS_ENCRYPTED, env), await psql(target, IS_ENCRYPTED, env)]).toEqual([
    outcome,
    outcome,
  ]);
});

it("takes Prisma's parameters, and prints a URL without them", async () => {
  const DATABASE_URL = withParameters(url.replace("127.0.0.1", "localhost"), {
    schema: "public",
    connection_limit: "5",
    sslaccept: "strict",
    sslcert: file("ca.crt"),
    options: "-c search_path=elsewhere",
    sslmood: "calm",
  });
  const { stdout, stderr } = await run(["sql"], { DATABASE_URL });
  expect(stderr.match(/parameter "\w+"/g)).toEqual(['parameter "sslmood"']);
  expect(stdout).toContain("sslmode=verify-full");
  expect(await psql(stdout.trim(), "SELECT count(*) FROM orbits")).toBe("0");
});

it("reaches a socket folder, and the second of two hosts", async () => {
  const { username, password, port } = new URL(url);
  const sockets = scratchFolder();
  await relayTo(url, join(sockets, ".s.PGSQL.5432"));
  const overSocket = `postgresql://${username}:${password}@/postgres?host=${sockets}`;
  const printed = (await run(["sql"], { DATABASE_URL: overSocket })).stdout.trim();
  expect(await psql(printed, "SELECT count(*) FROM orbits")).toBe("0");
  const twoHosts = `postgresql://${username}:${password}@${encodeURIComponent(scratchFolder())},127.0.0.1:${port}/postgres`;
  expect([await atlas(twoHosts, "SELECT 7"), await psql(twoHosts, "SELECT 7")]).toEqual(["7", "7"]);
});

it("keeps the PG variables from the embedded database", async () => {
  const env = {
    PGSSLMODE: "verify-full",
    PGOPTIONS: "-c nonsense=1",
    PGSSLNEGOTIATION: "direct",
    PGREPLICATION: "true",
  };
  expect((await run(["build", "5"], { ATLAS_DATA_DIR: folder, ...env })).stdout).toContain(
    "stored",
  );
  const printed = (await run(["sql"], { ATLAS_DATA_DIR: folder, ...env })).stdout.trim();
  expect(await psql(printed, "SELECT count(*) FROM orbits", { PGSSLMODE: "verify-full" })).toBe(
    "1",
  );
  expect(printed).not.toContain(readFileSync(file("password"), "utf8"));
});
