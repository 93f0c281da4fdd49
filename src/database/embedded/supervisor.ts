/**
 * A small process that runs the embedded PostgreSQL for as long as some command is connected to
 * its socket. A command's death closes its connection, so even SIGKILL leaves no server behind.
 */

import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { messageOf, SetupError } from "../setupError.js";
import { Cluster } from "./cluster.js";
import { supervisorSocket } from "./dataFolder.js";
import { connectTo, type Greeting } from "./lease.js";
import { readLockFile } from "./lockFile.js";
import { Postmaster } from "./postmaster.js";

const FIRST_CLIENT_MILLISECONDS = 10_000;

const folder = process.argv[2];
const path = supervisorSocket(folder);
// Read before we listen: what appears later is of a supervisor that started together with us.
const stale = readLockFile(folder);
const clients = new Set<Socket>();
const server = createServer({ allowHalfOpen: true });
let postmaster: Postmaster | undefined;
let hasHadClient = false;

async function start(): Promise<Greeting> {
  try {
    postmaster = new Postmaster(new Cluster(folder), stale);
    return { port: await postmaster.start() };
  } catch (error) {
    const context = error instanceof SetupError ? "" : `Cannot use the data folder ${folder}: `;
    return { error: context + messageOf(error) };
  }
}

/** The last client's connection stays open until PostgreSQL has stopped, so it can wait for that. */
async function stop(): Promise<never> {
  server.close();
  await postmaster?.stop();
  await greeting;
  process.exit();
}

server.on("connection", (client) => {
  const leave = (): void => {
    if (!clients.delete(client)) return;
    if (clients.size === 0) void stop();
    else client.destroy();
  };
  clients.add(client.on("end", leave).on("error", leave));
  hasHadClient = true;
  void greeting.then((message) => client.write(JSON.stringify(message)));
});

try {
  await once(server.listen(path), "listening");
} catch {
  if (await connectTo(path)) process.exit();
  rmSync(path, { force: true });
  await once(server.listen(path), "listening");
}
const greeting = start();
process.on("SIGTERM", () => void stop()).on("SIGINT", () => void stop());
setTimeout(() => void (hasHadClient || stop()), FIRST_CLIENT_MILLISECONDS);
