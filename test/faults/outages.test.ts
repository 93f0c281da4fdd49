import { expect, it } from "vitest";
import { Database } from "../../dist/database/database.js";
import { explainFailure } from "../../dist/database/failures.js";
import { EverythingDocument, SaveDocument } from "../generated/graphql.js";
import { forThisTest, HEXAGON, Server, until } from "../support/commands.js";
import { freshDatabase, relayTo } from "../support/databases.js";
import { range } from "../support/reference.js";
import { connect, sql } from "../support/sql.js";

const serve = async (env) => forThisTest(await Server.start(env));
const heavyRequests = async ({ url }) =>
  Number(/^atlas_heavy_requests (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text())[1]);

/** A request for a worker thread, which waits there for as long as the test holds its table. */
const BLOCKED = { query: `{ savedPolygons { totalCount } }${" ".repeat(20_000)}` };

async function blockedServer(env = {}) {
  const DATABASE_URL = await freshDatabase();
  const server = await serve({ DATABASE_URL, ...env });
  const gate = await connect(DATABASE_URL);
  await gate.query("BEGIN; LOCK TABLE saved_polygon");
  return { server, release: () => gate.end() };
}

it("answers computed fields while the database is away, and reconnects", async () => {
  const relay = await relayTo(await freshDatabase());
  const server = await serve({ DATABASE_URL: relay.url });
  await server.data(EverythingDocument, { n: 6 });
  relay.cut = true;
  relay.sever();

  const { data, errors } = await server.reply(`{
    catalogue(n: 6) { orbitCount orbits { totalCount } }
    orbit(id: "T6.3") { id cds { label orbitCount } }
    large: catalogue(n: 16) { triangulations(first: 1) { nodes { id } } }
    polygon(by: { saved: "any" }) { n }
  }`);
  expect(data).toEqual({
    catalogue: { orbitCount: "3", orbits: null },
    orbit: { id: "O6.1", cds: { label: "1^2 2^2", orbitCount: null } },
    large: { triangulations: { nodes: [{ id: "T16.0" }] } },
    polygon: null,
  });
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(
    range(1, 3).map(() => "DATABASE_UNAVAILABLE"),
  );
  for (const query of [
    "mutation { catalogueBuild(n: 7) { id } }",
    'mutation { polygonDelete(name: "x") }',
  ]) {
    expect(await server.error(query)).toMatchObject({ code: "DATABASE_UNAVAILABLE" });
  }
  expect(await (await fetch(`${server.url}/health`)).json()).toEqual({
    status: "degraded",
    database: "down",
  });

  relay.cut = false;
  await server.data("mutation { catalogueBuild(n: 7) { id } }");
  await until(
    async () => (await server.data("{ catalogue(n: 7) { state } }")).catalogue.state === "STORED",
  );
});

it("leaks no SQL, stack or password when something breaks", async () => {
  const DATABASE_URL = await freshDatabase();
  const server = await serve({ DATABASE_URL, ATLAS_LOG_LEVEL: "debug" });
  await server.data(EverythingDocument, { n: 6 });
  await sql(
    DATABASE_URL,
    "ALTER TABLE triangulation RENAME TO gone; ALTER TABLE saved_polygon RENAME TO lost",
  );
  const replies = [
    await server.reply(EverythingDocument, { n: 6 }),
    await server.reply(SaveDocument, { name: "x", polygon: HEXAGON }),
    await server.reply("{ savedPolygons { totalCount } }"),
  ];
  for (const { errors } of replies) {
    expect(errors[0].extensions).toEqual({ code: "INTERNAL_SERVER_ERROR" });
  }
  await until(() => server.stderr.includes("42P01"));
  expect(JSON.stringify(replies) + server.stdout + server.stderr).not.toMatch(
    new RegExp(
      `SELECT|INSERT|relation|saved_polygon|\\.js:\\d|${new URL(DATABASE_URL).password || "postgresql:"}`,
    ),
  );
});

it("limits a statement's time, and says so when the limit strikes", async () => {
  const url = await freshDatabase();
  const database = new Database({ url });
  const failure = await database.prisma
    .$transaction(async (session) => {
      expect(await session.$queryRaw`SHOW statement_timeout`).toEqual([
        { statement_timeout: "45s" },
      ]);
      await session.$executeRaw`SET LOCAL statement_timeout = 1`;
      await session.$executeRaw`SELECT pg_sleep(3)`;
    })
    .catch(explainFailure)
    .finally(() => database.close());
  expect(failure).toMatchObject({ code: "DEADLINE_EXCEEDED" });
});

it("stops a heavy query at its deadline, and serves the next", async () => {
  const { server, release } = await blockedServer({ ATLAS_DEADLINE: "6" });
  const response = await server.post(BLOCKED);
  expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([
    504,
    "DEADLINE_EXCEEDED",
  ]);
  await release();
  expect((await server.post(BLOCKED)).status).toBe(200);
});

it("refuses overload as retryable, stays responsive, and drops the work of clients that leave", async () => {
  const { server, release } = await blockedServer();
  const leave = new AbortController();
  const refused = await Promise.any(
    range(1, 120).map(() => server.post(BLOCKED, { signal: leave.signal })),
  );
  expect([
    refused.status,
    refused.headers.get("retry-after"),
    (await refused.json()).errors[0].extensions,
  ]).toEqual([503, "1", { code: "OVERLOADED", retryable: true }]);
  expect((await server.data("{ catalogue(n: 6) { orbitCount } }")).catalogue.orbitCount).toBe("3");
  expect(await heavyRequests(server)).toBeGreaterThan(100);
  leave.abort();
  await until(async () => (await heavyRequests(server)) === 0, 20_000);
  await release();
  expect((await server.post(BLOCKED)).status).toBe(200);
});

it("finishes the requests under way before it stops", async () => {
  const { server, release } = await blockedServer();
  const pending = server.post(BLOCKED);
  await until(async () => (await heavyRequests(server)) === 1);
  const stopped = server.stop();
  await until(() => server.stderr.includes("stopping"));
  await release();
  expect(await (await pending).json()).toEqual({ data: { savedPolygons: { totalCount: "0" } } });
  expect((await stopped).status).toBe(0);
});
