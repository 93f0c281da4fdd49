import { statfs } from "node:fs/promises";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { STATEMENT_SECONDS } from "./failures.js";
import { PrismaClient } from "./generated/client.js";
import { configure, createPool } from "./sessions.js";

/** Plain data, so that it can be sent to a worker thread. */
export interface DatabaseAddress {
  readonly url: string;
  /** The embedded database's folder. */
  readonly folder?: string;
}

export class Database {
  readonly url: string;
  readonly prisma: PrismaClient;
  readonly #pool: pg.Pool;

  constructor(
    readonly address: DatabaseAddress,
    connections = 8,
  ) {
    this.url = address.url;
    this.#pool = createPool(address.url, {
      max: connections,
      query_timeout: (STATEMENT_SECONDS + 5) * 1000,
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types do not say so
      onConnect: (session) => configure(session, STATEMENT_SECONDS),
    });
    this.prisma = new PrismaClient({ adapter: new PrismaPg(this.#pool), errorFormat: "minimal" });
  }

  async isReachable(): Promise<boolean> {
    const probe: pg.QueryConfig & { query_timeout: number } = {
      text: "SELECT 1",
      query_timeout: 2_000,
    };
    return this.#pool.query(probe).then(
      () => true,
      () => false,
    );
  }

  /** Infinity where the server's disk is out of sight. */
  async freeBytes(): Promise<number> {
    if (!this.address.folder) return Infinity;
    const { bavail, bsize } = await statfs(this.address.folder);
    return bavail * bsize;
  }

  async close(): Promise<void> {
    await this.prisma.$disconnect();
    await this.#pool.end();
  }
}
