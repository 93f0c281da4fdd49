import { setTimeout as sleep } from "node:timers/promises";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import type { DatabaseAddress } from "./address.js";
import { Connections } from "./connections.js";
import { PrismaClient } from "./generated/client.js";
import { createPool } from "./sessions.js";

const PROBE_MILLISECONDS = 600;

export class Database extends Connections {
  readonly prisma: PrismaClient;
  /** Apart, so that a probe never waits behind queries. */
  readonly #probePool: pg.Pool;
  #probe?: Promise<boolean>;

  constructor(address: DatabaseAddress, connections?: number) {
    super(address, connections);
    this.#probePool = createPool(address, 1, 2, 2);
    const adapter = new PrismaPg(this.pool, { schema: address.schemas?.tables });
    this.prisma = new PrismaClient({ adapter, errorFormat: "minimal" });
  }

  /** Answers promptly even if the database has gone silent. */
  isReachable(): Promise<boolean> {
    this.#probe ??= this.#probePool
      .query("SELECT 1")
      .then(
        () => true,
        () => false,
      )
      .finally(() => (this.#probe = undefined));
    return Promise.race([this.#probe, sleep(PROBE_MILLISECONDS, false, { ref: false })]);
  }

  override async close(): Promise<void> {
    await this.prisma.$disconnect();
    await Promise.all([super.close(), this.#probePool.end()]);
  }
}
