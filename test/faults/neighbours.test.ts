/** Other applications in the same database. */

import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { SaveDocument } from "../generated/graphql.js";
import { forThisTest, HEXAGON, ROOT, run, Server } from "../support/commands.js";
import { freshDatabase, withParameters } from "../support/databases.js";
import { connect, sql } from "../support/sql.js";

const values = async (url, query) => (await sql(url, query)).map((row) => Object.values(row)[0]);
const schemas = (url) =>
  values(url, "SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information)' ORDER BY 1");
const csv = async (DATABASE_URL, query) =>
  (await run(["sql", "--format=csv", query], { DATABASE_URL })).stdout;

async function firstRelease() {
  const url = await freshDatabase({ empty: true });
  await sql(url, readFileSync(`${ROOT}test/fixtures/release-1.sql`, "utf8"));
  return url;
}

it("leaves another application's queue alone, and tells it nothing", async () => {
  const url = await freshDatabase({ empty: true });
  await sql(
    url,
    "CREATE SCHEMA graphile_worker; CREATE TABLE graphile_worker.migrations AS SELECT 10 AS id",
  );
  const listener = await connect(url);
  const heard = [];
  await listener
    .on("notification", ({ channel }) => heard.push(channel))
    .query('LISTEN "worker:migrate"');
  expect(
    (await run(["build", "7"], { DATABASE_URL: url, GRAPHILE_WORKER_SCHEMA: "theirs" })).status,
  ).toBe(0);
  expect((await listener.query("SELECT * FROM graphile_worker.migrations")).rows).toEqual([
    { id: 10 },
  ]);
  await listener.end();
  expect([heard, await schemas(url)]).toEqual([
    [],
    ["atlas", "atlas_partitions", "graphile_worker", "public"],
  ]);
});

it("finishes a build that the first release began, and removes only its own jobs", async () => {
  const url = await firstRelease();
  await sql(
    url,
    `INSERT INTO catalogue (n, build, state, progress) VALUES (15, nextval('catalogue_build_seq'), 'BUILDING', 0.1);
     INSERT INTO build_step SELECT build, 'load 0-131072' FROM catalogue WHERE n = 15;
     CREATE TABLE atlas_partitions.orbit_15 (LIKE orbit, CHECK (n = 15));
     CREATE TABLE atlas_partitions.triangulation_15 (LIKE triangulation, CHECK (n = 15));
     ALTER TABLE atlas_partitions.orbit_15 ALTER n SET DEFAULT 15;
     ALTER TABLE atlas_partitions.triangulation_15 ALTER n SET DEFAULT 15;
     INSERT INTO atlas_partitions.triangulation_15 SELECT 0, 0, 0, rank, 0, 0, 15, 0, 0, 0, 0, 0 FROM generate_series(0, 131071) rank;
     SELECT graphile_worker.add_job('build_step', '{"n": 15, "build": 3, "step": "load 131072-262144"}');
     UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'a dead worker';
     SELECT graphile_worker.add_job('build_step', '{"house": 7}'), graphile_worker.add_job('mail')`,
  );
  expect((await run(["build", "15"], { DATABASE_URL: url })).status).toBe(0);
  expect(
    await values(url, "SELECT count(*) FROM atlas.triangulations WHERE n = 15 AND ears > 1"),
  ).toEqual(["742900"]);
  expect(
    await values(url, "SELECT payload FROM graphile_worker._private_jobs ORDER BY id"),
  ).toEqual([{ house: 7 }, {}]);
});

it("names another application's migrations, and then keeps to the schemas that it is given", async () => {
  const url = await freshDatabase({ empty: true });
  await sql(
    url,
    `CREATE TABLE _prisma_migrations AS SELECT '20240101_shop' AS migration_name, '' AS checksum, now() AS finished_at, NULL::date AS rolled_back_at;
     CREATE TABLE catalogue (product text)`,
  );
  expect(await run(["sql", "SELECT 1"], { DATABASE_URL: url })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/another application.*20240101_shop.*\?schema=/),
  });
  expect(await schemas(url)).toEqual(["public"]);

  const [first, second] = ["Geo-1", "other"].map((schema) => withParameters(url, { schema }));
  const server = forThisTest(await Server.start({ DATABASE_URL: first }));
  await server.data(SaveDocument, { name: "mine", polygon: HEXAGON });
  await server.data("{ catalogue(n: 6) { orbits { totalCount } } }");
  await run(["build", "7"], { DATABASE_URL: second });
  const query =
    "SELECT n, count(*), (SELECT count(*) AS saved FROM saved_polygons) FROM orbits GROUP BY n";
  expect([await csv(first, query), await csv(second, query)]).toEqual([
    "n,count,saved\n6,3,1\n",
    "n,count,saved\n7,4,0\n",
  ]);
  expect(await schemas(url)).toEqual(
    "Geo-1 atlas atlas_partitions other other_atlas other_atlas_partitions public".split(" "),
  );
  expect(
    await values(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1"),
  ).toEqual(["_prisma_migrations", "catalogue"]);
});

it("makes nothing where a table of ours has a namesake", async () => {
  const url = await freshDatabase({ empty: true });
  await sql(url, "CREATE TABLE reader (book text)");
  expect((await run(["sql", "SELECT 1"], { DATABASE_URL: url })).stderr).toMatch(
    /"reader" already exists.*\?schema=/,
  );
  expect(await values(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([
    "reader",
  ]);
});

it("still finds the tables that the first release put in public despite ?schema=", async () => {
  const DATABASE_URL = withParameters(await firstRelease(), { schema: "geo" });
  for (let time = 0; time < 2; time++) {
    expect(
      await run(["sql", "--format=csv", "SELECT count(*) FROM saved_polygons"], { DATABASE_URL }),
    ).toMatchObject({
      stdout: "count\n2\n",
      stderr: expect.stringContaining("stay in the schema public"),
    });
  }
});
