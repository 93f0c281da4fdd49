/** The files of docs/front-ends.md, as they are written: generated, type-checked, bundled and run. */

import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { ROOT, run, sharedServer } from "../support/commands.js";
import { scratchFolder } from "../support/databases.js";

const api = sharedServer();

const MAIN = `
  import { ApolloProvider } from "@apollo/client/react";
  import { createRoot } from "react-dom/client";
  import { Build } from "./Build";
  import { client } from "./client";
  import { Orbits } from "./Orbits";
  createRoot(document.body).render(<ApolloProvider client={client}><Orbits /><Build n={15} /></ApolloProvider>);`;

const COMPILER_OPTIONS = {
  strict: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "react-jsx",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

it("pages through orbits, and follows a build", async () => {
  const folder = scratchFolder();
  for (const path of ["src", "node_modules"]) mkdirSync(join(folder, path));
  for (const name of [
    "@apollo",
    "@graphql-codegen",
    "@graphql-typed-document-node",
    "@types",
    "graphql",
    "react",
    "react-dom",
  ]) {
    symlinkSync(`${ROOT}node_modules/${name}`, join(folder, "node_modules", name));
  }
  symlinkSync(ROOT, join(folder, "node_modules/chordal-atlas"));
  const blocks = readFileSync(`${ROOT}docs/front-ends.md`, "utf8").matchAll(
    /^```\w+\n((?:#|\/\/) (\S+)\n.*?)^```/gms,
  );
  for (const [, text, path] of blocks) {
    writeFileSync(join(folder, path), text.replace("http://localhost:4000", api.url));
  }
  writeFileSync(join(folder, "src/main.tsx"), MAIN);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] }),
  );
  for (const tool of ["graphql-codegen", "tsc"]) {
    const { status, stdout, stderr } = await run(
      [],
      {},
      { program: [`${ROOT}node_modules/.bin/${tool}`], cwd: folder },
    );
    expect(status, stdout + stderr).toBe(0);
  }
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ["src/main.tsx"],
    bundle: true,
    write: false,
  });

  const site = createServer((_, response) =>
    response.setHeader("content-type", "text/html").end("<!doctype html><body>"),
  );
  await once(site.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    site.close();
  });
  const page = await browser.newPage();
  const complaints = [];
  page.on(
    "console",
    (message) => ["warning", "error"].includes(message.type()) && complaints.push(message.text()),
  );
  await page.goto(`http://127.0.0.1:${site.address().port}`);
  await page.evaluate(outputFiles[0].text);

  const { catalogue } = await api.data("{ catalogue(n: 10) { orbits { nodes { id } } } }");
  const listed = () => expect.poll(() => page.locator("li").allInnerTexts());
  for (const count of [24, 48, 72]) {
    await listed().toHaveLength(count);
    await page.getByRole("button", { name: "More" }).click();
  }
  await listed().toEqual(catalogue.orbits.nodes.map(({ id }) => expect.stringMatching(`^${id}:`)));
  expect(await page.getByRole("button", { name: "More" }).count()).toBe(0);

  await page.getByRole("button", { name: "Build" }).click();
  await page.getByRole("progressbar").waitFor();
  await page.getByText("The 15-gon is stored.").waitFor({ timeout: 90_000 });
  expect(complaints).toEqual([]);
});
