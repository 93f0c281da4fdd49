import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Cluster, embeddedUrl } from "./cluster.js";

/** PostgreSQL's fast shutdown: it ends the sessions and checkpoints. */
const FAST_SHUTDOWN = "SIGINT";
const PATIENCE_MILLISECONDS = 60_000;
const PREDECESSOR_LINGERS = /shared memory block|lock file/;

async function freePort(preferred: number): Promise<number> {
  const probe = createServer().listen(preferred, "127.0.0.1");
  try {
    await once(probe, "listening");
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort(0);
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

const isRunning = (child: ChildProcess): boolean =>
  child.exitCode === null && child.signalCode === null;

/** Keeps a cluster's server running. */
export class Postmaster {
  #child?: ChildProcess;
  #stopping = false;

  constructor(private readonly cluster: Cluster) {}

  /** Resolves with the port once it is ready. The port stays the same if it can, for BI tools. */
  async start(): Promise<number> {
    await this.cluster.prepare();
    await this.#stopOrphan();
    const file = join(this.cluster.folder, "port");
    const port = await freePort((existsSync(file) && Number(readFileSync(file, "utf8"))) || 0);
    this.cluster.write("port", `${port}`);
    for (
      const deadline = Date.now() + PATIENCE_MILLISECONDS;
      !(await this.#launch(port));
      await sleep(500)
    ) {
      const failure = this.cluster.failure();
      if (this.#stopping || Date.now() > deadline || !PREDECESSOR_LINGERS.test(failure.message)) {
        throw failure;
      }
    }
    void this.#restartForever(port);
    return port;
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    if (!this.#child || !isRunning(this.#child)) return;
    this.#child.kill(FAST_SHUTDOWN);
    await once(this.#child, "exit");
  }

  async #launch(port: number): Promise<boolean> {
    if (this.#stopping) return false;
    const child = (this.#child = this.cluster.start(port));
    for (; isRunning(child); await sleep(10)) {
      const server = this.cluster.server();
      if (server?.ready && server.pid === child.pid) return true;
    }
    return false;
  }

  async #restartForever(port: number): Promise<void> {
    while (!this.#stopping) {
      if (this.#child && isRunning(this.#child)) await once(this.#child, "exit");
      await sleep(500);
      await this.#launch(port);
    }
  }

  /** A killed supervisor leaves its server behind. It is ours only if our password opens it. */
  async #stopOrphan(): Promise<void> {
    const orphan = this.cluster.server();
    if (!orphan) return;
    const { withSession } = await import("../sessions.js");
    const url = embeddedUrl(this.cluster.folder, orphan.port);
    if (!(await withSession(url, () => Promise.resolve(true)).catch(() => false))) return;
    process.kill(orphan.pid, FAST_SHUTDOWN);
    for (let waited = 0; this.cluster.server() && waited < PATIENCE_MILLISECONDS; waited += 50) {
      await sleep(50);
    }
  }
}
