import { CLI, milliseconds, report, type Served, timeProcess, withServer } from "./harness.js";
import { json } from "./limitRequests.js";

const of16 = (fields: string): string => json(`{ catalogue(n: 16) { ${fields} } }`);

async function slowestPages(
  server: Served,
  name: string,
  filters: readonly string[],
): Promise<void> {
  for (const end of ["first", "last"]) {
    const times = [];
    for (const where of filters) {
      times.push(
        await milliseconds(
          () => server.ask(of16(`triangulations(where: ${where}, ${end}: 100) { nodes { id } }`)),
          3,
        ),
      );
    }
    report(
      `${end} page ${name}`,
      Math.max(...times),
      "ms",
      filters.length > 1 ? `slowest of ${filters.length}` : "",
    );
  }
}

export function queries(): Promise<void> {
  return withServer(async (server, folder) => {
    const first = json(
      "{ catalogue(n: 14) { triangulations { nodes { id orbit { id } cds { label } } } } }",
    );
    report(
      "first query of the 14-gon, empty database",
      await milliseconds(() => server.ask(first), 1),
      "ms",
      "(target 2,000)",
    );
    await timeProcess([process.execPath, CLI, "build", "16", `--data-dir=${folder}`]);

    const listed = async (list: string, field: string): Promise<string[]> =>
      (await server.ask(of16(`${list} { nodes { ${field} } }`)))
        .toString()
        .match(/(?<=":)"[^"]+"/g) ?? [];
    const [labels, orbits] = [
      await listed("cdsClasses(first: 1000)", "label"),
      await listed("orbits(last: 20)", "id"),
    ];
    for (let warm = 0; warm < 300; warm++) {
      await server.ask(of16("triangulations(where: { ears: { min: 2 } }) { nodes { id } }"));
    }
    await slowestPages(server, "of all stored rows", ["{ ears: { min: 2 } }"]);
    await slowestPages(
      server,
      "by CDS",
      labels.map((label) => `{ cds: ${label} }`),
    );
    await slowestPages(
      server,
      "by orbit",
      orbits.map((id) => `{ orbit: ${id} }`),
    );

    const analytics: [string, number][] = [
      ["statistics(groupBy: [CDS])", 100],
      ["statistics(groupBy: [EARS, SYMMETRY])", 100],
      ["statistics(groupBy: [CDS, SYMMETRY, ORBIT_SIZE])", 100],
      ["chordFrequencies", 100],
      ["statistics(groupBy: [HEIGHT])", 2000],
      ["statistics(groupBy: [CDS, SYMMETRY, HEIGHT])", 2000],
      ["statistics(groupBy: [EARS], where: { lacksChords: [[1, 9]] })", 2000],
      ["statistics(groupBy: [CDS, HEIGHT], where: { lacksChords: [[1, 9]] })", 2000],
      ["chordFrequencies(where: { height: { min: 5 } })", 2000],
    ];
    for (const [field, target] of analytics) {
      report(
        field,
        await milliseconds(() => server.ask(of16(`${field} { triangulations }`))),
        "ms",
        `(target ${target})`,
      );
    }
  });
}
