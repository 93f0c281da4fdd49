/** Bundles the explorer and GraphiQL into dist/web, each on its own, with nothing left to fetch. */

import { rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type BuildOptions } from "esbuild";

const OUT = "dist/web";

const ICON = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M31 16 23.5 3h-15L1 16l7.5 13h15z" fill="#2458c5"/><path d="M31 16 8.5 3v26z" fill="#d5e2f9"/></svg>',
);

/** The URLs of each entry point's script and style sheet: relative, for a proxy at a sub-path. */
async function bundle(options: BuildOptions): Promise<{ script: string; style?: string }[]> {
  const { metafile } = await build({
    outdir: `${OUT}/assets`,
    entryNames: "[name]-[hash]",
    bundle: true,
    minify: true,
    metafile: true,
    target: "es2022",
    logLevel: "error",
    loader: { ".graphql": "text", ".ttf": "file" },
    ...options,
    define: {
      "process.env.NODE_ENV": '"production"',
      "globalThis.__DEV__": "false",
      ...options.define,
    },
  });
  const urlOf = (path: string): string => `assets/${basename(path)}`;
  return Object.entries(metafile?.outputs ?? {})
    .filter(([path, { entryPoint }]) => entryPoint && path.endsWith(".js"))
    .map(([path, { cssBundle }]) => ({
      script: urlOf(path),
      style: cssBundle && urlOf(cssBundle),
    }));
}

async function page(
  name: string,
  title: string,
  define: Record<string, string> = {},
): Promise<void> {
  const [{ script, style }] = await bundle({
    entryPoints: { [name]: `src/web/${name}/main.tsx` },
    format: "esm",
    define,
  });
  writeFileSync(
    `${OUT}/${name}.html`,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
<link rel="stylesheet" href="${style ?? ""}">
<script type="module" src="${script}"></script>
<div id="root"></div>
<noscript>This page needs JavaScript. The API itself is at /graphql.</noscript>
</html>
`,
  );
}

const MONACO_WORKERS = {
  editor: "monaco-editor/editor/editor.worker.js",
  json: "monaco-editor/languages/features/json/json.worker.js",
  graphql: "monaco-graphql/esm/graphql.worker.js",
};

rmSync(OUT, { recursive: true, force: true });
const workers: Record<string, string> = {};
for (const [label, entry] of Object.entries(MONACO_WORKERS)) {
  [{ script: workers[label] }] = await bundle({
    entryPoints: { [`${label}.worker`]: entry },
    format: "iife",
  });
}
await page("graphiql", "GraphiQL · chordal-atlas", { MONACO_WORKERS: JSON.stringify(workers) });
await page("explorer", "chordal-atlas");
