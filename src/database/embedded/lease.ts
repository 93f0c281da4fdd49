import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { DatabaseAddress } from "../address.js";
import { SetupError } from "../setupError.js";
import { embeddedUrl } from "./cluster.js";
import { prepareDataFolder, supervisorSocket } from "./dataFolder.js";

/** The supervisor's one message. */
export type Greeting = { port: number } | { error: string };

const SUPERVISOR = fileURLToPath(new URL("supervisor.js", import.meta.url));
const MOST_LAUNCHES = 4;

/** Null if nobody listens. */
export function connectTo(path: string): Promise<Socket | null> {
  return new Promise((resolve, reject) => {
    const socket = connect(path, () => resolve(socket));
    socket.on("error", ({ code }: NodeJS.ErrnoException) => {
      if (code !== "EACCES") resolve(null);
      else {
        reject(
          new SetupError(
            `Another user's command holds ${path}. Run as that user, or set ATLAS_DATA_DIR.`,
          ),
        );
      }
    });
  });
}

function greetingOf(socket: Socket): Promise<Greeting | null> {
  return new Promise((resolve) => {
    socket.once("data", (data) => resolve(JSON.parse(data.toString()) as Greeting));
    socket.once("close", () => resolve(null));
  });
}

async function joinSupervisor(
  folder: string,
): Promise<{ socket: Socket; port: number; started: boolean }> {
  let supervisor: ChildProcess | undefined;
  const path = supervisorSocket(folder);
  for (let launches = 0; launches <= MOST_LAUNCHES; await sleep(10)) {
    // With no socket there is nothing to wait for, and the launch comes before other code loads.
    const socket = process.platform === "win32" || existsSync(path) ? await connectTo(path) : null;
    const greeting = socket && (await greetingOf(socket));
    if (socket && greeting) {
      if ("port" in greeting) return { socket, port: greeting.port, started: launches > 0 };
      socket.destroy();
      throw new SetupError(greeting.error);
    }
    if (supervisor && supervisor.exitCode === null && supervisor.signalCode === null) continue;
    if (++launches > MOST_LAUNCHES) break;
    // Detached, so that Ctrl-C reaches the command alone, which then stops in order.
    supervisor = spawn(process.execPath, [SUPERVISOR, folder], {
      detached: true,
      stdio: "ignore",
      cwd: folder,
    });
    supervisor.unref();
  }
  throw new SetupError(
    `Cannot start PostgreSQL in the data folder ${folder}. Set ATLAS_DATA_DIR to a folder on a local disk.`,
  );
}

/** One command's hold on the embedded database, which runs while anyone holds it. */
export class Lease {
  #socket: Socket;
  #released = false;

  private constructor(
    readonly address: DatabaseAddress & { folder: string },
    readonly started: boolean,
    socket: Socket,
  ) {
    this.#socket = socket;
    void this.#renewForever();
  }

  static async acquire(dataFolder: string): Promise<Lease> {
    const folder = prepareDataFolder(dataFolder);
    const { socket, port, started } = await joinSupervisor(folder);
    try {
      return new Lease({ url: embeddedUrl(folder, port), folder }, started, socket);
    } catch {
      socket.destroy();
      throw new SetupError(`Cannot read the file "password" in the data folder ${folder}.`);
    }
  }

  async release(): Promise<void> {
    this.#released = true;
    this.#socket.end();
    await this.#closed();
  }

  #closed(): Promise<unknown> {
    return new Promise((resolve) =>
      this.#socket.closed ? resolve(null) : this.#socket.once("close", resolve),
    );
  }

  /** Replaces a supervisor that has died. */
  async #renewForever(): Promise<void> {
    for (await this.#closed(); !this.#released; await this.#closed()) {
      await sleep(1_000, undefined, { ref: false });
      if (this.#released) return;
      const renewed = await joinSupervisor(this.address.folder).catch(() => null);
      if (renewed) this.#socket = renewed.socket;
      if (this.#released) this.#socket.end();
    }
  }
}
