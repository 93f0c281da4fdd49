import { once } from "node:events";
import { get } from "node:http";
import { expect, it } from "vitest";
import { forThisTest, Server, sharedServer } from "../support/commands.js";

const api = sharedServer({
  ATLAS_CORS_ORIGINS: "https://app.example.org/, https://other.example.org",
});
const MUTATION = 'mutation { polygonDelete(name: "none") }';
const serve = async (env) =>
  forThisTest(await Server.start({ DATABASE_URL: api.databaseUrl, ...env }));

async function statusWithHost({ url }, host) {
  const [response] = await once(get(`${url}/health`, { headers: { host } }), "response");
  return response.resume().statusCode;
}

it("listens on loopback, and answers only to local names there", async () => {
  expect(api.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const hosts = [
    "localhost:4000",
    "127.0.0.1",
    "[::1]:80",
    "app.localhost",
    "example.org",
    "localhost.example.org",
    "127.0.0.1.example.org",
  ];
  expect(await Promise.all(hosts.map((host) => statusWithHost(api, host)))).toEqual([
    200, 200, 200, 200, 403, 403, 403,
  ]);
});

it("wants the token for mutations, on either thread, and never logs it", async () => {
  const server = await serve({ ATLAS_TOKEN: "hunter2", ATLAS_LOG_LEVEL: "debug" });
  for (const query of [MUTATION, MUTATION + " ".repeat(20_000)]) {
    for (const authorization of ["", "hunter2", "Bearer hunter", "Basic hunter2"]) {
      expect(await server.error(query, {}, { headers: { authorization } })).toMatchObject({
        code: "UNAUTHENTICATED",
      });
    }
    expect(await server.data(query, {}, { headers: { authorization: "bearer hunter2" } })).toEqual({
      polygonDelete: false,
    });
  }
  expect(await server.data("{ catalogues { id } }")).toEqual({ catalogues: [] });
  expect(server.stdout + server.stderr).not.toContain("hunter2");
});

it("turns mutations off beyond loopback when there is no token", async () => {
  const server = await serve({ HOST: "0.0.0.0" });
  expect(await server.error(MUTATION)).toMatchObject({
    code: "UNAUTHENTICATED",
    message: expect.stringContaining("ATLAS_TOKEN"),
  });
  expect(await statusWithHost(server, "atlas.example.org")).toBe(200);
});

it.each([
  ["http://localhost:5173", true],
  ["https://app.example.org", true],
  ["https://other.example.org", true],
  ["https://example.org", false],
  ["http://localhost.example.org", false],
  ["null", false],
])("admits the origin %s: %s", async (origin, admitted) => {
  const preflight = await fetch(`${api.url}/graphql`, {
    method: "OPTIONS",
    headers: {
      origin,
      "access-control-request-method": "POST",
      "access-control-request-headers": "authorization,content-type",
    },
  });
  const reply = await api.post({ query: "{ __typename }" }, { headers: { origin } });
  for (const { headers } of [preflight, reply]) {
    expect(headers.get("access-control-allow-origin")).toBe(admitted ? origin : null);
  }
});

it("refuses what a form on another site could send", async () => {
  const response = await api.post(
    { query: MUTATION },
    { headers: { "content-type": "text/plain" } },
  );
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining("CSRF")]);
});
