import { statfs } from "node:fs/promises";
import type pg from "pg";
import type { DatabaseAddress } from "./address.js";
import { STATEMENT_SECONDS } from "./failures.js";
import { createPool } from "./sessions.js";

/** A database in plain SQL, which is all that builds need. Prisma takes half a second to load. */
export class Connections {
  readonly pool: pg.Pool;

  constructor(
    readonly address: DatabaseAddress,
    most = 8,
  ) {
    this.pool = createPool(address, most, STATEMENT_SECONDS, STATEMENT_SECONDS + 5);
  }

  /** Infinity where the server's disk is out of sight. */
  async freeBytes(): Promise<number> {
    if (!this.address.folder) return Infinity;
    const { bavail, bsize } = await statfs(this.address.folder);
    return bavail * bsize;
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
