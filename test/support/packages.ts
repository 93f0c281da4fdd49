import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run, Server } from "./commands.js";

export const NOBODY = { uid: 65534, gid: 65534 };
export const isRoot = process.getuid?.() === 0;

export const lastLine = (text) => text.trim().split("\n").at(-1);

export function install(folder, what) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return succeed(["npm", "install", "--prefer-offline", "--no-audit", what], folder);
}

export async function succeed([program, ...args], cwd, env = {}, options = {}) {
  const { status, stdout, stderr } = await run(args, env, { program: [program], cwd, ...options });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

export async function expectServes(program, cwd, env, options = {}) {
  // npm and npx do not always pass a signal on, so the whole group gets it, as from Ctrl-C.
  const server = await Server.start(env, { program, cwd, detached: true, ...options }, []);
  try {
    const { catalogue } = await server.data(
      "{ catalogue(n: 9) { orbits(first: 1000) { nodes { members { id } } } } }",
    );
    expect(catalogue.orbits.nodes).toHaveLength(27);
    expect((await server.data("{ catalogue(n: 9) { state } }")).catalogue.state).toBe("STORED");
    for (const path of ["/", "/graphiql"]) {
      const script = /src="(.*?)"/.exec(await (await fetch(server.url + path)).text())[1];
      expect((await fetch(new URL(script, server.url + path), { method: "HEAD" })).status).toBe(
        200,
      );
    }
  } finally {
    process.kill(-server.child.pid, "SIGINT");
    await server.ended;
  }
}
