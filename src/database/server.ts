import { existsSync } from "node:fs";
import { codeOf } from "./failures.js";
import { withSession } from "./sessions.js";
import { type Parameters, writeUrl } from "./url.js";

const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];
const NO_TLS = /does not support SSL/;

/** With no host, psql takes the local socket. */
function localHost(port = "5432"): string {
  return SOCKET_FOLDERS.find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`)) ?? "localhost";
}

function modesToTry({ sslmode = "prefer", host }: Parameters): string[] {
  if (host?.startsWith("/")) return ["disable"];
  if (sslmode === "allow") return ["disable", "require"];
  return sslmode === "prefer" ? ["require", "disable"] : [sslmode];
}

async function negotiate(parameters: Parameters): Promise<{ url: string; isStandby: boolean }> {
  let failure: unknown;
  for (const sslmode of modesToTry(parameters)) {
    const url = writeUrl({ ...parameters, sslmode });
    try {
      const { rows } = await withSession({ url }, (session) =>
        session.query<{ standby: boolean }>("SELECT pg_is_in_recovery() AS standby"),
      );
      return { url, isStandby: rows[0].standby };
    } catch (error) {
      const lacksTls = error instanceof Error && NO_TLS.test(error.message);
      // pg_hba.conf may admit just one of the two. Of two refusals, the first says more.
      if (!lacksTls && codeOf(error) !== "28000") throw error;
      if (failure === undefined || (failure instanceof Error && NO_TLS.test(failure.message))) {
        failure = error;
      }
    }
  }
  throw failure;
}

/** Settles what a URL leaves open, once for all connections: which of its hosts, and whether with TLS. */
export async function findServer(parameters: Parameters): Promise<string> {
  const list = (name: string): string[] => (parameters[name] ?? "").split(",");
  const [hosts, addresses, ports] = ["host", "hostaddr", "port"].map(list);
  let failure: unknown;
  for (let at = 0; at < Math.max(hosts.length, addresses.length); at++) {
    const port = ports[ports.length > 1 ? at : 0] || undefined;
    const host = hosts[at] || addresses[at] || localHost(port);
    try {
      const { url, isStandby } = await negotiate({
        ...parameters,
        host,
        hostaddr: addresses[at],
        port,
      });
      if (!isStandby || hosts.length === 1) return url;
      failure = new Error("no host that answers is a primary");
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}
