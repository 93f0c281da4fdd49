/** Databases that are not set up as a new one is, and sessions that hold locks. */

import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { DropDocument } from "../generated/graphql.js";
import { Command, forThisTest, run, Server, until } from "../support/commands.js";
import { freshDatabase, relayTo, withParameters } from "../support/databases.js";
import { range } from "../support/reference.js";
import { connect, sql } from "../support/sql.js";

const nameOf = (url) => new URL(url).pathname.slice(1);
const one = async (url, query) => Object.values((await sql(url, query)).at(0) ?? {})[0];
const ORBITS = "query($n: Int!) { catalogue(n: $n) { orbits { totalCount } } }";

async function holding(url, statement) {
  const session = await connect(url);
  onTestFinished(() => session.end());
  await session.query(`BEGIN; ${statement}`);
  return session;
}

it("builds through a long wait for a lock, whatever the time-outs and the application's name", async () => {
  const url = await freshDatabase();
  const gate = await holding(url, "LOCK TABLE chord_bit IN EXCLUSIVE MODE");
  const watcher = await holding(url, "COMMIT");
  await sql(
    url,
    `DO $$ DECLARE setting text; BEGIN
       FOR setting IN SELECT name FROM pg_settings WHERE name ~ '^(lock|statement|transaction|idle.*session)_timeout$' LOOP
         EXECUTE format('ALTER DATABASE ${nameOf(url)} SET %s = 400', setting);
       END LOOP;
     END $$; ALTER DATABASE ${nameOf(url)} SET default_transaction_isolation = serializable`,
  );
  const build = forThisTest(
    new Command(["build", "9"], {
      DATABASE_URL: withParameters(url, { application_name: "theirs" }),
    }),
  );
  // One wait, unbroken for many times each time-out. Others come and go as the build starts.
  const waiters = async () =>
    (
      await watcher.query(
        `SELECT application_name FROM pg_stat_activity JOIN pg_locks USING (pid)
         WHERE datname = current_database() AND waitstart < clock_timestamp() - interval '8 s'`,
      )
    ).rows;
  await until(async () => (await waiters()).length > 0);
  expect(await waiters()).toEqual([{ application_name: "theirs" }]);
  await gate.query("COMMIT");
  expect((await build.ended).stdout).toContain("stored in");
});

it("lets the reader in where PUBLIC may not connect, and after its password has changed", async () => {
  const DATABASE_URL = await freshDatabase();
  const ask = async () =>
    (await run(["sql", "--format=csv", "SELECT count(*) FROM orbits"], { DATABASE_URL })).stdout;
  await sql(DATABASE_URL, `REVOKE CONNECT ON DATABASE ${nameOf(DATABASE_URL)} FROM PUBLIC`);
  expect(await ask()).toBe("count\n0\n");
  await sql(DATABASE_URL, "UPDATE reader SET password = 'of the dump'");
  expect(await ask()).toBe("count\n0\n");
});

it("says when there are too many connections", async () => {
  const url = await freshDatabase({ empty: true });
  const owner = `${nameOf(url)}_owner`;
  await sql(
    url,
    `CREATE ROLE ${owner} LOGIN PASSWORD 'p'; ALTER DATABASE ${nameOf(url)} OWNER TO ${owner}`,
  );
  onTestFinished(() => sql(url, `REASSIGN OWNED BY ${owner} TO current_user; DROP ROLE ${owner}`));
  const server = forThisTest(
    await Server.start({
      DATABASE_URL: Object.assign(new URL(url), { username: owner, password: "p" }).href,
    }),
  );
  await sql(url, `ALTER ROLE ${owner} CONNECTION LIMIT 0`);
  await sql(
    url,
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = '${owner}'`,
  );
  for (const query of [
    "mutation { catalogueBuild(n: 7) { id } }",
    "{ savedPolygons { totalCount } }",
  ]) {
    expect(await server.error(query)).toMatchObject({
      code: "DATABASE_UNAVAILABLE",
      message: expect.stringContaining("too many connections"),
    });
  }
});

it("drops and stores one catalogue while another is being read", async () => {
  const DATABASE_URL = await freshDatabase();
  const server = forThisTest(await Server.start({ DATABASE_URL }));
  for (const n of [8, 9]) await server.data(ORBITS, { n });
  const reader = await holding(
    DATABASE_URL,
    "SELECT count(*) FROM atlas.triangulations WHERE n = 9",
  );
  const rows = () =>
    Promise.all(
      ["orbits", "triangulations", "triangulation_chords"].map((view) =>
        one(DATABASE_URL, `SELECT count(*)::int FROM atlas.${view} WHERE n = 8`),
      ),
    );

  expect((await server.data(DropDocument, { n: 8 })).catalogueDrop.state).toBe("NOT_STORED");
  expect(await rows()).toEqual([0, 0, 0]);
  expect((await server.data(ORBITS, { n: 8 })).catalogue.orbits.totalCount).toBe("12");
  expect(await rows()).toEqual([12, 132, 660]);

  await server.data(DropDocument, { n: 8 });
  await reader.query("COMMIT");
  await until(() =>
    one(DATABASE_URL, "SELECT to_regclass('atlas_partitions.triangulation_8') IS NULL"),
  );
});

it("gives up storing on first use when a lock stays held, and stores later", async () => {
  const DATABASE_URL = await freshDatabase();
  const server = forThisTest(await Server.start({ DATABASE_URL }));
  const gate = await holding(DATABASE_URL, "LOCK TABLE chord_bit IN EXCLUSIVE MODE");
  expect(await server.error(ORBITS, { n: 6 })).toMatchObject({
    code: "OVERLOADED",
    retryable: true,
  });
  expect(await sql(DATABASE_URL, "SELECT FROM catalogue")).toEqual([]);
  await gate.query("COMMIT");
  expect((await server.data(ORBITS, { n: 6 })).catalogue.orbits.totalCount).toBe("3");
});

it("answers /health and /metrics before the queries that a silent database holds up", async () => {
  const relay = await relayTo(await freshDatabase());
  const server = forThisTest(await Server.start({ DATABASE_URL: relay.url }));
  const get = async (path) => (await fetch(server.url + path)).text();
  expect(await get("/health")).toContain('"ok"');
  relay.silence();
  let answered = 0;
  const queries = range(1, 20).map(() =>
    server.reply("{ savedPolygons { totalCount } }").then(() => answered++),
  );
  for (let time = 0; time < 2; time++) {
    const [health, metrics] = await Promise.all([get("/health"), get("/metrics")]);
    expect([health, metrics, answered]).toEqual([
      expect.stringContaining("degraded"),
      expect.stringMatching(/^atlas_database_up 0/m),
      0,
    ]);
  }
  relay.cut = true;
  relay.sever();
  await Promise.all(queries);
});

it("stops a query at --timeout, but does not count a slow reader's time", async () => {
  const DATABASE_URL = await freshDatabase();
  expect(
    await run(["sql", "--timeout=0.5", "SELECT pg_sleep(60)"], { DATABASE_URL }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/over 0.5 s.*--timeout/),
  });
  await until(
    async () =>
      !(await one(
        DATABASE_URL,
        "SELECT true FROM pg_stat_activity WHERE query = 'SELECT pg_sleep(60)'",
      )),
    20_000,
  );

  const slow = new Command(
    ["sql", "--timeout=3", "--format=csv", "SELECT repeat('x', 99) FROM generate_series(1, 20000)"],
    { DATABASE_URL },
  );
  await new Promise((resolve) =>
    slow.child.stdout.once("data", () => resolve(slow.child.stdout.pause())),
  );
  await sleep(3_500);
  slow.child.stdout.resume();
  const { status, stdout } = await slow.ended;
  expect([status, stdout.split("\n").length]).toEqual([0, 20_002]);
});
