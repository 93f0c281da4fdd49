import { fileURLToPath } from "node:url";
import autocannon from "autocannon";
import { median, memoryOf, report, type Served, withProgram, withServer } from "./harness.js";
import { costly, inSystem, json } from "./limitRequests.js";
import { heaviest } from "./limits.js";

const BARE = fileURLToPath(new URL("bareApollo.ts", import.meta.url));
const SMALL = json('{ triangulation(id: "T6.2") { id chords } }');

const MIXED = [
  SMALL,
  json('{ orbit(id: "O12.100") { size symmetry members { id } } }'),
  json("{ catalogue(n: 10) { orbits(first: 20) { nodes { id cds { label orbitCount } } } } }"),
  json(
    "{ catalogue(n: 10) { statistics(groupBy: [EARS, HEIGHT]) { ears height triangulations } } }",
  ),
  json("{ catalogue(n: 16) { triangulations(first: 200) { nodes { id chords orbit { id } } } } }"),
  json(
    inSystem("", 8, "{ cartographic: { rank: 2 } }", 'at(points: { x: "1/3", y: 0.1 }) { exact }'),
  ),
  json(
    inSystem(
      "",
      8,
      "{ named: CATALAN_MEAN }",
      "grid(columns: 30, rows: 30) { interpolate(values: [1, 0, 0, 0, 0, 0, 0, 0]) }",
    ),
  ),
  json('mutation { polygonSave(name: "load", polygon: { regular: 7 }, replace: true) { id } }'),
];

async function hammer(
  { url }: Served,
  bodies: string[],
  connections: number,
  duration: number,
): Promise<autocannon.Result & { failures: number }> {
  let failures = 0;
  const onResponse = (_status: number, body: string): void =>
    void (failures += Number(!body.startsWith('{"data":{')));
  const result = await autocannon({
    url,
    connections,
    duration,
    requests: bodies.map((body) => ({
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
      onResponse,
    })),
  });
  return { ...result, failures: failures + result.errors };
}

async function throughput(server: Served, body: string): Promise<number> {
  await hammer(server, [body], 50, 3);
  const { requests, failures } = await hammer(server, [body], 50, 10);
  if (failures > 0) throw new Error(`${failures} requests failed.`);
  return requests.average;
}

export async function load(): Promise<void> {
  const bare = await withProgram(["--import=tsx", BARE], (server) =>
    throughput(server, json("{ one }")),
  );
  report("bare Apollo Server, one constant field", bare, "req/s");

  await withServer(async (server) => {
    const small = await throughput(server, SMALL);
    report(
      "a small query",
      small,
      "req/s",
      `${((100 * small) / bare).toFixed(0)}% of bare (target 70%)`,
    );

    // The threads start, and their heaps find their working size.
    await hammer(server, MIXED, 50, 45);
    const samples: number[] = [];
    const watch = setInterval(() => samples.push(memoryOf(server.child, "VmRSS")), 1000);
    const mixed = await hammer(server, MIXED, 50, 60);
    clearInterval(watch);
    report(
      "mixed queries, 50 connections, 60 s",
      mixed.requests.average,
      "req/s",
      `${mixed.failures} errors`,
    );
    for (const from of [10, 30, 50]) {
      report(
        `  memory, seconds ${from} to ${from + 10}`,
        median(samples.slice(from, from + 10)),
        "MB",
      );
    }

    const [size, time] = await heaviest(server, costly, 1000);
    let busy = true;
    const keepBusy = async (): Promise<void> => {
      while (busy) await server.ask(costly(size));
    };
    const heavy = Promise.all([keepBusy(), keepBusy()]);
    const beside = await hammer(server, [SMALL], 10, 15);
    busy = false;
    await heavy;
    report("the heaviest permitted query, alone", time / 1000, "s");
    report(
      "p99 of small queries beside two of those",
      beside.latency.p99,
      "ms",
      `${beside.failures} errors (target 100)`,
    );
  });
}
