import { createHash } from "node:crypto";
import { accessSync, constants, mkdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import envPaths from "env-paths";
import { messageOf, SetupError } from "../setupError.js";

export const isRoot = process.getuid?.() === 0;

const userFolders = envPaths("chordal-atlas", { suffix: "" });

// Under root, PostgreSQL runs as a user who cannot enter root's home.
export const defaultDataFolder = (): string =>
  isRoot ? "/var/lib/chordal-atlas" : userFolders.data;
export const cacheFolder = (): string => (isRoot ? "/var/cache/chordal-atlas" : userFolders.cache);

/** Makes the folder if need be, and returns its real path. */
export function prepareDataFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK | constants.X_OK);
    return realpathSync(folder);
  } catch (error) {
    throw new SetupError(
      `Cannot write to the data folder ${folder} (${messageOf(error)}). Set ATLAS_DATA_DIR to another.`,
    );
  }
}

const LONGEST_SOCKET_PATH = 100;

/** Where the folder's supervisor listens. */
export function supervisorSocket(folder: string): string {
  const inFolder = join(folder, "supervisor.sock");
  const name = `chordal-atlas-${createHash("sha256").update(folder).digest("hex").slice(0, 24)}`;
  if (process.platform === "win32") return `\\\\.\\pipe\\${name}`;
  return Buffer.byteLength(inFolder) <= LONGEST_SOCKET_PATH ? inFolder : `/tmp/${name}.sock`;
}
