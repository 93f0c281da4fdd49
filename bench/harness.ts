import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

/** Benchmarks use the embedded database and the default settings. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(ATLAS_|DATABASE_URL|PORT|HOST$)/.test(name)),
);

export function report(what: string, value: number, unit: string, note = ""): void {
  const figure = value.toLocaleString("en", { maximumSignificantDigits: 3 });
  console.log(`  ${what.padEnd(62)}${figure.padStart(9)} ${unit.padEnd(10)}${note}`.trimEnd());
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export async function milliseconds(work: () => unknown, runs = 5): Promise<number> {
  const times: number[] = [];
  while (times.length < runs) {
    const started = performance.now();
    await work();
    times.push(performance.now() - started);
  }
  return median(times);
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "atlas-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const isInstalled = (program: string): boolean => spawnSync("which", [program]).status === 0;

/** Linux's figure for a process, in MB: VmRSS now, or VmHWM at its peak. */
export function memoryOf({ pid }: ChildProcess, field: "VmRSS" | "VmHWM"): number {
  try {
    return (
      Number(
        new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ??
          0,
      ) / 1024
    );
  } catch {
    return 0;
  }
}

/** A whole process, from start to exit, with its output sent to /dev/null. */
export async function timeProcess(
  [program, ...args]: string[],
  input = "",
): Promise<{ seconds: number; megabytes: number }> {
  const started = performance.now();
  const child = spawn(program, args, { stdio: ["pipe", "ignore", "ignore"], env: ENV });
  child.stdin.end(input);
  let megabytes = 0;
  const watch = setInterval(() => (megabytes = Math.max(megabytes, memoryOf(child, "VmHWM"))), 20);
  const [status] = (await once(child, "exit")) as [number];
  clearInterval(watch);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed.`);
  return { seconds: (performance.now() - started) / 1000, megabytes };
}

export interface Served {
  readonly child: ChildProcess;
  readonly url: string;
  /** The reply's bytes, read to the end. */
  post(body: string): Promise<Buffer>;
  /** The same, but it must hold no error. */
  ask(body: string): Promise<Buffer>;
}

/** Runs a Node program that prints its /graphql URL, for as long as the work takes. */
export async function withProgram<T>(
  args: string[],
  work: (server: Served) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "ignore"], env: ENV });
  const exited = once(child, "exit");
  try {
    const [banner] = (await Promise.race([once(child.stdout, "data"), exited])) as unknown[];
    const url = /http:\S+\/graphql/.exec(String(banner))?.[0];
    if (!url) throw new Error(`${args.join(" ")} did not start.`);
    const post = async (body: string): Promise<Buffer> => {
      const response = await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body,
      });
      return Buffer.from(await response.arrayBuffer());
    };
    const ask = async (body: string): Promise<Buffer> => {
      const reply = await post(body);
      if (!reply.toString("utf8", 0, 9).startsWith('{"data":{')) {
        throw new Error(reply.toString("utf8", 0, 400));
      }
      return reply;
    };
    return await work({ child, url, post, ask });
  } finally {
    child.kill();
    await exited;
  }
}

export function withServerIn<T>(
  folder: string,
  work: (server: Served) => Promise<T>,
  nodeFlags: string[] = [],
): Promise<T> {
  return withProgram([...nodeFlags, CLI, "serve", "--port=0", `--data-dir=${folder}`], work);
}

/** On an empty database. */
export function withServer<T>(
  work: (server: Served, folder: string) => Promise<T>,
  nodeFlags: string[] = [],
): Promise<T> {
  return inScratchFolder((folder) =>
    withServerIn(folder, (server) => work(server, folder), nodeFlags),
  );
}
