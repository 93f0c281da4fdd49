/** These take the last commit, not the working tree, and need the npm registry. */

import { execFileSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { launchChromium } from "../../scripts/chromium.js";
import { Command, forThisTest, ROOT, run, Server, until } from "../support/commands.js";
import { embedded, scratchFolder } from "../support/databases.js";

const NOBODY = { uid: 65534, gid: 65534 };
const isRoot = process.getuid?.() === 0;
const home = mkdtempSync(join(tmpdir(), "atlas-test-"));
const clone = join(home, "clone");

async function succeed([program, ...args], cwd, env = {}, options = {}) {
  const { status, stdout, stderr } = await run(args, env, { program: [program], cwd, ...options });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

async function expectServes(program, cwd, env, options = {}) {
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

beforeAll(() => {
  chmodSync(home, 0o755);
  execFileSync("git", ["clone", "--quiet", ROOT, clone]);
});
afterAll(() => rmSync(home, { recursive: true, force: true, maxRetries: 20 }));

it("runs from a fresh clone by the README's two commands", async () => {
  const user = join(home, "user");
  mkdirSync(user);
  const env = { HOME: user, XDG_DATA_HOME: "", XDG_CACHE_HOME: "" };
  if (isRoot) execFileSync("chown", ["-R", `${NOBODY.uid}:${NOBODY.gid}`, user, clone]);
  await succeed(["npm", "ci"], clone, isRoot ? env : {}, isRoot ? NOBODY : {});
  await expectServes(["npm", "start"], clone, env, isRoot ? NOBODY : {});
  if (!isRoot) return;

  // As root, from a folder that PostgreSQL's user cannot enter.
  execFileSync("chown", ["-R", "0:0", clone]);
  chmodSync(home, 0o700);
  await expectServes(["npm", "start"], clone, { ATLAS_DATA_DIR: join(home, "data") });
});

it("serves and stores on Node 24", async () => {
  const folder = scratchFolder();
  const binaries = `node-${process.platform}-${process.arch}`;
  await succeed(
    ["npm", "install", "--prefix", folder, "--prefer-offline", `${binaries}@24`],
    folder,
  );
  const node = join(folder, "node_modules", binaries, "bin/node");
  expect(await succeed([node, "--version"], folder)).toMatch(/^v24\./);
  await expectServes([node, "dist/cli/main.js", "serve"], clone, {
    ATLAS_DATA_DIR: join(folder, "data"),
  });
});

const CONSUMER = `
  import { CoordinateSystem, Polygon, type Rational, Triangulation } from "chordal-atlas/core";
  const square = Polygon.fromVertices([[0, 0], [2, 0], [2, 2], [0, 2]]);
  const exact: readonly Rational[] | null = CoordinateSystem.cartographic(square, Triangulation.fromRank(4, 0)).at([1, 1]).exact;
  const first: Rational = square.vertices[0].x;
  // @ts-expect-error The types are real, and not "any".
  square.vertices.nonsense;
  console.log(exact?.join());`;

it.each([
  [
    "a tarball",
    async () =>
      join(
        home,
        (await succeed(["npm", "pack", "--silent", "--pack-destination", home], clone))
          .trim()
          .split("\n")
          .at(-1),
      ),
  ],
  ["a git URL", async () => `git+${pathToFileURL(clone)}`],
])("installs from %s", async (_source, locate) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await succeed(["npm", "install", "--prefer-offline", await locate()], folder);
  await expectServes(["npx", "chordal-atlas", "serve"], folder, {
    ATLAS_DATA_DIR: join(folder, "data"),
  });

  // Apollo Client is an optional peer: it is not installed, and the policies load without it.
  expect(readdirSync(join(folder, "node_modules/@apollo"))).not.toContain("client");
  const reading =
    'import "chordal-atlas/apollo"; import { readPolygonText } from "chordal-atlas/formats"; console.log(readPolygonText("0,0\\n1,0\\n0,1").length)';
  expect(await succeed([process.execPath, "--input-type=module", "-e", reading], folder)).toBe(
    "3\n",
  );

  writeFileSync(join(folder, "use.ts"), CONSUMER);
  await succeed(
    [
      `${ROOT}node_modules/.bin/tsc`,
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    ],
    folder,
  );
  expect(await succeed([process.execPath, "use.js"], folder)).toBe("1/4,1/4,1/4,1/4\n");
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ["use.js"],
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
  });
  expect(
    Object.keys(metafile.inputs).filter((path) => !path.includes("chordal-atlas/dist/core/")),
  ).toEqual(["use.js"]);
});

it("packs the library alone, for Node and for a browser", async () => {
  const folder = scratchFolder();
  const tarball = (await succeed(["npm", "run", "--silent", "pack:core", "--", folder], clone))
    .trim()
    .split("\n")
    .at(-1);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await succeed(["npm", "install", "--prefer-offline", tarball], folder);
  const installed = readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".");
  expect(installed).toEqual(["chordal-atlas-core", "csv-parse"]);
  expect(parseInt(await succeed(["du", "-sk", "node_modules"], folder))).toBeLessThan(2_900);

  const slim = (text) => text.replaceAll('"chordal-atlas/', '"chordal-atlas-core/');
  const examples = Array.from(
    readFileSync(join(clone, "docs/library.md"), "utf8").matchAll(/^```ts\n(.*?)^```/gms),
    ([, text]) => slim(text),
  );
  expect(examples.length).toBeGreaterThan(5);
  for (const text of examples) {
    expect(await succeed([process.execPath, "--input-type=module", "-e", text], folder)).toBe(
      Array.from(text.matchAll(/; \/\/ (.*\n)/g), ([, line]) => line).join(""),
    );
  }

  // A table goes through the one dependency, which on Node leans on Buffer.
  const table = `import { readPolygonText } from "chordal-atlas/formats"; console.log(readPolygonText("x;y\\n0;0\\n1,5;0\\n0;1")[1].x.toString());`;
  writeFileSync(join(folder, "use.ts"), slim(CONSUMER + table));
  await succeed(
    [
      `${ROOT}node_modules/.bin/tsc`,
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    ],
    folder,
  );
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ["use.js"],
    bundle: true,
    platform: "browser",
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const printed = [];
  page.on("console", (message) => printed.push(message.text()));
  await page.evaluate(outputFiles[0].text);
  await expect.poll(() => printed).toEqual(["1/4,1/4,1/4,1/4", "3/2"]);
});

it("runs the compose file's services from the files that the Dockerfile keeps", async () => {
  const dockerfile = readFileSync(join(clone, "Dockerfile"), "utf8");
  const image = scratchFolder();
  await succeed(["npm", "prune", "--omit=dev", "--ignore-scripts"], clone);
  for (const [, path] of dockerfile.matchAll(/^COPY --from=build \/app\/(\S+)/gm)) {
    cpSync(join(clone, path), join(image, path), { recursive: true, verbatimSymlinks: true });
  }
  expect(dockerfile).toMatch(/^VOLUME \/home\/node\/.local\/share\/chordal-atlas$/m);
  const entrypoint = JSON.parse(/^ENTRYPOINT (.*)/m.exec(dockerfile)[1]);
  const { api, worker } = parse(readFileSync(join(clone, "docker-compose.yml"), "utf8"), {
    merge: true,
  }).services;

  const data = scratchFolder();
  const database = new Command(
    worker.command,
    { ATLAS_DATA_DIR: data },
    { program: entrypoint, cwd: image },
  );
  onTestFinished(() => database.stop());
  await until(() => database.stderr.includes("waiting for build jobs"));
  // Compose passes a variable that is not set as an empty one.
  const env = {
    ...Object.fromEntries(Object.keys(api.environment).map((name) => [name, ""])),
    DATABASE_URL: embedded(data).url,
  };
  const server = forThisTest(
    await Server.start(env, { program: entrypoint, cwd: image }, api.command),
  );
  expect(
    (await server.data("{ catalogue(n: 6) { orbits { totalCount } } }")).catalogue.orbits
      .totalCount,
  ).toBe("3");
  await succeed(
    api.healthcheck.test.slice(1).map((part) => part.replace("http://127.0.0.1:4000", server.url)),
    image,
  );
});
