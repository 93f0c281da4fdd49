/** `npm run bench` runs the usual sections; `npm run bench -- load cost` runs those named. */

import { availableParallelism, cpus } from "node:os";
import { coordinates } from "./coordinates.js";
import { enumeration, largestBuild } from "./enumeration.js";
import { explorer } from "./explorer.js";
import { http } from "./http.js";
import { cost, refusals } from "./limits.js";
import { load } from "./load.js";
import { queries } from "./queries.js";

const USUAL = { enumeration, queries, coordinates, http, refusals, load, explorer };
const SECTIONS: Record<string, (() => Promise<void>) | undefined> = {
  ...USUAL,
  cost,
  build18: largestBuild,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  const section = SECTIONS[name];
  if (!section)
    throw new Error(
      `There is no section ${name}. Choose from: ${Object.keys(SECTIONS).join(", ")}.`,
    );
  console.log(`\n${name}`);
  await section();
}
