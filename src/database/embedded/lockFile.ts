import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/** What the last server to run in a data folder wrote of itself, in postmaster.pid. */
export interface LockFile {
  readonly text: string;
  readonly pid: number;
  readonly port: number;
  readonly ready: boolean;
}

const pathIn = (folder: string): string => join(folder, "postgres", "postmaster.pid");

export function readLockFile(folder: string): LockFile | null {
  try {
    const text = readFileSync(pathIn(folder), "utf8");
    const lines = text.split("\n");
    return {
      text,
      pid: Number(lines[0]),
      port: Number(lines[3]),
      ready: lines[7]?.trim() === "ready",
    };
  } catch {
    return null;
  }
}

/**
 * PostgreSQL takes a lock file for live if any process has its pid: in a container, or in a copy of
 * a running folder, one often has. Removing it is safe, since shared memory is a second lock, tied
 * to the folder itself. A file that has changed belongs to a server that is starting, and stays.
 */
export function removeLockFile(folder: string, stale: LockFile | null): void {
  if (stale && readLockFile(folder)?.text === stale.text) rmSync(pathIn(folder), { force: true });
}
