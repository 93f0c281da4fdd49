import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { sql, withDatabaseName } from "./sql.js";

export async function freshDatabase({ empty = false } = {}) {
  const { url, template } = inject("postgres");
  const name = `${template}_${randomBytes(4).toString("hex")}`;
  await sql(url, `CREATE DATABASE ${name} TEMPLATE ${empty ? "template0" : template}`);
  return withDatabaseName(url, name);
}

export function withParameters(url, parameters) {
  const query = Object.entries(parameters).map(
    ([name, value]) => `${name}=${encodeURIComponent(value)}`,
  );
  return `${url}${url.includes("?") ? "&" : "?"}${query.join("&")}`;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "atlas-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }));
  return folder;
}

/** The embedded PostgreSQL that is running in this data folder. */
export function embedded(folder) {
  const [pid, , , port] = readFileSync(join(folder, "postgres/postmaster.pid"), "utf8").split("\n");
  return {
    pid: Number(pid),
    url: `postgresql://chordal_atlas:${readFileSync(join(folder, "password"))}@127.0.0.1:${port}/postgres`,
  };
}

/** A relay to the database that records what is sent, and can be cut or silenced. */
export async function relayTo(url, socketPath?) {
  const { hostname, port } = new URL(url);
  const sockets = new Set();
  const relay = {
    sent: "",
    url: "",
    cut: false,
    sever: () => sockets.forEach((socket) => socket.destroy()),
    isSilent: false,
    silence() {
      relay.isSilent = true;
      for (const socket of sockets) socket.unpipe();
    },
  };
  const server = createServer((client) => {
    if (relay.cut) return client.destroy();
    const upstream = connect(Number(port || 5432), hostname);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.on("error", () => undefined).on("close", () => to.destroy()));
      if (!relay.isSilent) from.pipe(to);
    }
    client.on(
      "data",
      (chunk) => (relay.sent += chunk.length < 20_000 ? chunk.toString("latin1") : ""),
    );
  });
  await once(
    server.listen(socketPath ? { path: socketPath } : { port: 0, host: "127.0.0.1" }).unref(),
    "listening",
  );
  relay.url = Object.assign(new URL(url), {
    hostname: "127.0.0.1",
    port: server.address().port,
  }).href;
  return relay;
}
