/**
 * Runs the Prisma commands that need no native schema engine. Naming any executable as the engine
 * keeps the CLI from downloading one; other commands would then pass without checking anything.
 */

import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const OFFLINE_COMMANDS = ["generate", "validate", "format"];

const [command, ...rest] = process.argv.slice(2);
if (!OFFLINE_COMMANDS.includes(command)) {
  throw new Error(`Give one of: ${OFFLINE_COMMANDS.join(", ")}.`);
}
const cli = createRequire(import.meta.url).resolve("prisma/build/index.js");
const { status } = spawnSync(process.execPath, [cli, command, ...rest], {
  stdio: "inherit",
  env: {
    ...process.env,
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: "1",
    PRISMA_HIDE_UPDATE_MESSAGE: "1",
  },
});
process.exitCode = status ?? 1;
