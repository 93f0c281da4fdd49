import { inScratchFolder, milliseconds, report, type Served, withServerIn } from "./harness.js";
import { json } from "./limitRequests.js";

const HEAP = ["--max-old-space-size=1024"];
const FIVE = "{ hasChords: [[3, 40], [50, 90], [10, 20]], lacksChords: [[1, 3], [60, 70]] }";
const CENSUS = "statistics(groupBy: [CDS]) { cds { label } triangulations orbits }";

/** Each with n and its target in milliseconds. */
const QUESTIONS: [string, number, string, number][] = [
  [
    "by ears and symmetry",
    1000,
    "statistics(groupBy: [EARS, SYMMETRY]) { ears symmetry triangulations orbits }",
    2000,
  ],
  ["by height", 200, "statistics(groupBy: [HEIGHT]) { height triangulations }", 2000],
  [
    "five chords: count, page, 100 samples",
    200,
    `triangulations(where: ${FIVE}) { totalCount nodes { id } } sample(seed: 1, count: 100, where: ${FIVE}) { id }`,
    2000,
  ],
  [
    "five chords: frequencies",
    100,
    `chordFrequencies(where: ${FIVE}) { chord triangulations }`,
    2000,
  ],
  ["100 orbits", 30, "orbits { nodes { id size } }", 2000],
  [
    "an orbit's class and its counts",
    1000,
    "sample(seed: 1) { orbit { cartographicClass { id triangulationCount orbitCount } } }",
    2000,
  ],
  [
    "by greatest degree",
    40,
    "statistics(groupBy: [MAX_DEGREE]) { maxDegree triangulations orbits }",
    5000,
  ],
  [
    "by ears, with a chord",
    18,
    "statistics(groupBy: [EARS], where: { hasChords: [[1, 9]] }) { ears triangulations }",
    200,
  ],
  [
    "by height, without a chord",
    18,
    "statistics(groupBy: [HEIGHT], where: { lacksChords: [[1, 9]] }) { height triangulations }",
    200,
  ],
  ["every CDS", 24, CENSUS, 10_000],
  ["every CDS, after a restart", 24, CENSUS, 100],
  [
    "a page of them, after a restart",
    24,
    "cdsClasses { totalCount nodes { label triangulationCount orbitCount } }",
    100,
  ],
];

interface ClassPage {
  data: {
    catalogue: {
      cartographicClasses: { nodes: unknown[]; pageInfo: { endCursor: string | null } };
    };
  };
}

async function pageClasses(server: Served): Promise<void> {
  let count = 0;
  for (let after: string | null = null; count === 0 || after !== null;) {
    const fields = `cartographicClasses(first: 1000, after: ${JSON.stringify(after)}) { nodes { id } pageInfo { endCursor } }`;
    const reply = JSON.parse(
      String(await server.ask(json(`{ catalogue(n: 24) { ${fields} } }`))),
    ) as ClassPage;
    const { nodes, pageInfo } = reply.data.catalogue.cartographicClasses;
    count += nodes.length;
    after = pageInfo.endCursor;
  }
  if (count !== 93_169) throw new Error(`The pages held ${count} classes.`);
}

/** Each question is the first request of a new server, with nothing stored but the censuses. */
export function counting(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const first = (
      name: string,
      target: number,
      ask: (server: Served) => Promise<unknown>,
    ): Promise<void> =>
      withServerIn(
        folder,
        async (server) =>
          report(name, await milliseconds(() => ask(server), 1), "ms", `(target ${target})`),
        HEAP,
      );
    for (const [name, n, fields, target] of QUESTIONS) {
      await first(`n = ${n}: ${name}`, target, (server) =>
        server.ask(json(`{ catalogue(n: ${n}) { ${fields} } }`)),
      );
    }
    await first("n = 24: all cartographic classes, paged", 10_000, pageClasses);
  });
}
