import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { checkServerIdentity, type ConnectionOptions } from "node:tls";
import { messageOf, SetupError } from "./setupError.js";
import type { Parameters } from "./url.js";

/** The file that a parameter names, or else the one that libpq would look for. */
function fileOf(parameters: Parameters, name: string, usual?: string): Buffer | undefined {
  const given = parameters[name];
  const path = given ?? (usual && join(homedir(), ".postgresql", usual));
  if (!path || given === "system" || (!given && !existsSync(path))) return undefined;
  try {
    return readFileSync(path);
  } catch (error) {
    throw new SetupError(`Cannot read the ${name} of DATABASE_URL: ${messageOf(error)}.`);
  }
}

/** As libpq reads sslmode: `require` encrypts, and checks the server only if given an authority. */
export function tlsOf(parameters: Parameters): ConnectionOptions | false {
  const { sslmode = "disable", host = "localhost" } = parameters;
  if (sslmode === "disable") return false;
  const ca = fileOf(parameters, "sslrootcert", "root.crt");
  // A public authority vouches for anyone, so its word counts only together with the name.
  const checksName = sslmode === "verify-full" || (sslmode === "verify-ca" && !ca);
  return {
    ca,
    crl: fileOf(parameters, "sslcrl", "root.crl"),
    cert: fileOf(parameters, "sslcert", "postgresql.crt"),
    key: fileOf(parameters, "sslkey", "postgresql.key"),
    pfx: fileOf(parameters, "sslidentity"),
    passphrase: parameters.sslpassword,
    rejectUnauthorized: checksName || ca !== undefined,
    checkServerIdentity: (_, certificate) =>
      checksName ? checkServerIdentity(host, certificate) : undefined,
  };
}
