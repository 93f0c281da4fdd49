/** These take the last commit, not the working tree, and need the npm registry. */

import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { it } from "vitest";
import { ROOT } from "../support/commands.js";
import { scratchFolder } from "../support/databases.js";
import { expectServes, install, isRoot, NOBODY, succeed } from "../support/packages.js";

it("runs from a fresh clone by the README's two commands, for a user who is not root", async () => {
  const home = scratchFolder();
  const [clone, user] = [join(home, "clone"), join(home, "user")];
  chmodSync(home, 0o755);
  mkdirSync(user);
  execFileSync("git", ["clone", "--quiet", ROOT, clone]);
  const env = { HOME: user, XDG_DATA_HOME: "", XDG_CACHE_HOME: "" };
  if (isRoot) execFileSync("chown", ["-R", `${NOBODY.uid}:${NOBODY.gid}`, user, clone]);
  await succeed(["npm", "ci"], clone, isRoot ? env : {}, isRoot ? NOBODY : {});
  await expectServes(["npm", "start"], clone, env, isRoot ? NOBODY : {});
});

it("installs from a git URL", async () => {
  const folder = scratchFolder();
  await install(folder, `git+${pathToFileURL(ROOT)}`);
  await expectServes(["npx", "chordal-atlas", "serve"], folder, {
    ATLAS_DATA_DIR: join(folder, "data"),
  });
});
