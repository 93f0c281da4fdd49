import { appendFileSync, writeFileSync } from "node:fs";
import { CLI, inScratchFolder, report, timeProcess } from "./harness.js";
import { repeat } from "./limitRequests.js";
import { interiorPoints, irregularPolygon } from "./shapes.js";

const ROWS = 1_000_000;

export function command(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const polygon = irregularPolygon(16);
    const xy = interiorPoints(polygon, ROWS);
    const rows = repeat(ROWS, (i) => `${xy[2 * i]},${xy[2 * i + 1]}\n`).join("");
    writeFileSync(`${folder}/polygon`, JSON.stringify(polygon));
    for (const millions of [1, 10]) {
      writeFileSync(`${folder}/points`, "x,y\n");
      for (let part = 0; part < millions; part++) appendFileSync(`${folder}/points`, rows);
      const { seconds, megabytes } = await timeProcess([
        ...[
          process.execPath,
          CLI,
          "coordinates",
          `--polygon=${folder}/polygon`,
          "--system=cartographic",
        ],
        ...[
          "--triangulation=T16.1234567",
          `--values=${repeat(16, Math.sin).join()}`,
          `${folder}/points`,
        ],
      ]);
      report(
        `${millions} million rows with --values, cartographic 16-gon`,
        seconds,
        "s",
        millions === 1 ? "(target 5)" : "",
      );
      report("  peak memory", megabytes, "MB", "(target 150)");
    }
  });
}
