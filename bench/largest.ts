import { timeBuild } from "./enumeration.js";
import { inScratchFolder, milliseconds, report, withServerIn } from "./harness.js";
import { json } from "./limitRequests.js";

const QUESTIONS = [
  "statistics(groupBy: [EARS, SYMMETRY])",
  "statistics(groupBy: [HEIGHT])",
  "statistics(groupBy: [CDS, HEIGHT], where: { lacksChords: [[1, 9]] })",
  "chordFrequencies(where: { height: { min: 6 } })",
  "statistics(groupBy: [EARS], where: { lacksChords: [[1, 9]] })",
  "statistics(groupBy: [HEIGHT], where: { hasChords: [[1, 9]] })",
];

/** The 18-gon. It needs 7 GB of disk. */
export async function largest(): Promise<void> {
  const smaller = await inScratchFolder((folder) => timeBuild(16, folder));
  await inScratchFolder(async (folder) => {
    report(
      "time per row, 18 over 16",
      (await timeBuild(18, folder)) / smaller,
      "",
      "(target 2 at most)",
    );
    await withServerIn(folder, async (server) => {
      for (const field of QUESTIONS) {
        const body = json(`{ catalogue(n: 18) { ${field} { triangulations } } }`);
        report(field, (await milliseconds(() => server.ask(body), 1)) / 1000, "s");
      }
    });
  });
}
