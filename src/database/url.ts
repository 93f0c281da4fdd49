import { SetupError } from "./setupError.js";

/** libpq's keywords and their values, and Prisma's `schema`. */
export type Parameters = Readonly<Record<string, string | undefined>>;

/** Not the URL class: libpq allows no host, or several, and does not read "+" as a space. */
const URL_PARTS =
  /^postgres(?:ql)?:\/\/(?:([^:/?]*?)(?::([^/]*))?@)?([^/?@]*)(?:\/([^?]*))?(?:\?(.*))?$/;
const HOST_AND_PORT = /^(?:\[([^\]]*)\]|([^:]*))(?::(\d*))?$/;

const FROM_ENVIRONMENT = {
  host: "PGHOST",
  hostaddr: "PGHOSTADDR",
  port: "PGPORT",
  dbname: "PGDATABASE",
  user: "PGUSER",
  options: "PGOPTIONS",
  application_name: "PGAPPNAME",
  connect_timeout: "PGCONNECT_TIMEOUT",
  channel_binding: "PGCHANNELBINDING",
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
  sslcrl: "PGSSLCRL",
  sslnegotiation: "PGSSLNEGOTIATION",
};
const LIBPQ = [...Object.keys(FROM_ENVIRONMENT), "password", "sslpassword"];
const OURS = [...LIBPQ, "schema", "sslidentity"];
/** Tuning that we do ourselves, and other spellings of what `normalized` reads. */
const WITHOUT_EFFECT =
  /^(?:keepalives\w*|\w+_timeout|connection_limit|pgbouncer|statement_cache_size|client_encoding|fallback_application_name|target_session_attrs|uselibpqcompat|ssl|sslaccept)$/;
const SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];

/** It never quotes the URL, which holds a password. */
function malformed(): SetupError {
  return new SetupError(
    "DATABASE_URL is not a PostgreSQL URL. Write postgresql://user:password@host:5432/database, with special characters percent-encoded.",
  );
}

/** A "%" that starts no escape is itself. */
function decode(text: string): string {
  try {
    return text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    throw malformed();
  }
}

export function readUrl(url: string): Parameters {
  const parts = URL_PARTS.exec(url);
  if (!parts) throw malformed();
  const [, user = "", password = "", servers, dbname = "", query = ""] = parts;
  const addresses = servers.split(",").map((server) => {
    const found = HOST_AND_PORT.exec(server);
    if (!found) throw malformed();
    return { host: found[1] ?? found[2], port: found[3] ?? "" };
  });
  const host = addresses.map((address) => address.host).join();
  const port = addresses.map((address) => address.port).join();
  const entries = [
    ...Object.entries({ user, password, host, port, dbname }),
    ...query.split("&").map((pair) => [pair.split("=", 1)[0], pair.replace(/^[^=]*=?/, "")]),
  ];
  return Object.fromEntries(
    entries
      .filter(([, value]) => value !== "")
      // Prisma's users write a space in `options` as "+".
      .map(([name, value]) => [
        decode(name),
        decode(name === "options" ? value.replaceAll("+", " ") : value),
      ]),
  );
}

/** What psql would use: the environment fills the gaps, and Prisma's and pg's spellings become libpq's. */
export function normalized(given: Parameters, environment: NodeJS.ProcessEnv): Parameters {
  const merged: Record<string, string | undefined> = { ...given };
  if (given.ssl) merged.sslmode ??= /^(?:0|false)$/.test(given.ssl) ? "disable" : "require";
  for (const [name, variable] of Object.entries(FROM_ENVIRONMENT)) {
    merged[name] ??= environment[variable] || undefined;
  }
  // To Prisma, sslcert is the server's authority. To libpq it is our certificate, and has a key.
  if (given.sslcert && !merged.sslkey && !merged.sslrootcert) {
    [merged.sslrootcert, merged.sslcert] = [given.sslcert, undefined];
  }
  if (merged.sslmode === "no-verify" || given.sslaccept === "accept_invalid_certs") {
    merged.sslrootcert = undefined;
    if (merged.sslmode === "no-verify") merged.sslmode = "require";
  }
  if (given.sslaccept === "strict" && merged.sslmode !== "disable") merged.sslmode = "verify-full";
  merged.sslmode ??= merged.sslrootcert === "system" ? "verify-full" : "prefer";
  if (!SSL_MODES.includes(merged.sslmode)) {
    throw new SetupError(
      `The sslmode of DATABASE_URL or PGSSLMODE is one of ${SSL_MODES.join(", ")}.`,
    );
  }
  return only(merged, OURS);
}

export function unknownParameters(given: Parameters): string[] {
  return Object.keys(given).filter((name) => !OURS.includes(name) && !WITHOUT_EFFECT.test(name));
}

function only(parameters: Parameters, names: readonly string[]): Parameters {
  return Object.fromEntries(Object.entries(parameters).filter(([name]) => names.includes(name)));
}

export function forLibpq(parameters: Parameters): Parameters {
  return only(parameters, LIBPQ);
}

/** For one host. */
export function writeUrl({ user, password, host = "", port, dbname, ...rest }: Parameters): string {
  const part = (before: string, value?: string): string =>
    value ? before + encodeURIComponent(value) : "";
  const isNamed = /^[\w.:-]+$/.test(host);
  const server = isNamed ? (host.includes(":") ? `[${host}]` : host) + part(":", port) : "";
  const query = Object.entries(isNamed ? rest : { host, port, ...rest })
    .flatMap(([name, value]) => part(`${name}=`, value).replaceAll("%2F", "/") || [])
    .join("&");
  const login = part("", user) + part(":", password);
  return `postgresql://${login && `${login}@`}${server}/${part("", dbname)}${query && `?${query}`}`;
}
