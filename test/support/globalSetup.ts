import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Lease } from "../../dist/database/embedded/lease.js";
import { migrate } from "../../dist/database/migrate.js";
import { sql, withDatabaseName } from "./sql.js";

/** One PostgreSQL for the run, that of DATABASE_URL or an embedded one, with a migrated template. */
export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "atlas-test-"));
  const lease = process.env.DATABASE_URL ? null : await Lease.acquire(folder);
  const url = process.env.DATABASE_URL || lease.address.url;
  const template = `atlas_test_${randomBytes(4).toString("hex")}`;
  await sql(url, `CREATE DATABASE ${template}`);
  await migrate({ url: withDatabaseName(url, template) });
  provide("postgres", { url, template });

  return async () => {
    const made = await sql(
      url,
      `SELECT datname FROM pg_database WHERE datname ~ '^${template}(_|$)'`,
    );
    for (const { datname } of lease ? [] : made) {
      const readers = await sql(withDatabaseName(url, datname), "SELECT role FROM reader").catch(
        () => [],
      );
      await sql(url, `DROP DATABASE ${datname} WITH (FORCE)`);
      for (const { role } of readers) await sql(url, `DROP ROLE IF EXISTS ${role}`);
    }
    await lease?.release();
    rmSync(folder, { recursive: true });
  };
}
