import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CoordinateSystem, Orbit, Polygon, Triangulation } from "chordal-atlas/core";
import { inScratchFolder, milliseconds, report } from "./harness.js";
import { interiorPoints, irregularPolygon, pointsOnChords, type Xy } from "./shapes.js";

const POINTS = 1_000_000;
const SOURCE = fileURLToPath(new URL("cgal.cpp", import.meta.url));

/** Milliseconds for locating and weighing, for the same with a hint, and for Wachspress coordinates. */
function runCgal(folder: string, vertices: readonly Xy[], xy: Float64Array): number[] {
  writeFileSync(`${folder}/points`, new Float64Array([...vertices.flat(), ...xy]));
  const printed = spawnSync(`${folder}/cgal`, [
    `${vertices.length}`,
    `${folder}/points`,
  ]).stdout.toString();
  const [located, hinted, wachspress, ...meanSums] = printed.split(" ", 5).map(Number);
  if (!meanSums.every((sum) => Math.abs(sum - 1) < 1e-6)) {
    throw new Error(`CGAL's weights do not sum to 1: ${printed}`);
  }
  return [located, hinted, wachspress].map((seconds) => 1000 * seconds);
}

async function compare(n: number, folder: string | null): Promise<void> {
  const vertices = irregularPolygon(n);
  const xy = interiorPoints(vertices, POINTS);
  const show = (what: string, time: number, peer?: number, target = ""): void =>
    report(
      `n = ${n}, ${what}`,
      POINTS / 1000 / time,
      "M points/s",
      peer ? ` ${(peer / time).toFixed(2)} times CGAL ${target}` : "",
    );

  const [located, hinted, wachspress] = folder ? runCgal(folder, vertices, xy) : [];
  if (located) show("CGAL locate and triangle coordinates", located);
  if (hinted) show("CGAL, walking from the central face", hinted);
  if (wachspress) show("CGAL Wachspress", wachspress);

  // Like CGAL, we write into arrays made beforehand; everything else is within the time.
  const sparse = {
    offsets: new Int32Array(POINTS + 1),
    vertices: new Int32Array(3 * POINTS),
    weights: new Float64Array(3 * POINTS),
  };
  const dense = new Float64Array(n * POINTS);
  const time = async (work: (polygon: Polygon) => unknown): Promise<number> => {
    const times = [];
    while (times.length < 9) {
      times.push(await milliseconds(() => work(Polygon.fromVertices(vertices)), 1));
    }
    return Math.min(...times);
  };
  let seed = 1;
  while (n > 6 && Orbit.of(Triangulation.fromSeed(n, seed)).size < 2 * n) seed++;
  const random = Triangulation.fromSeed(n, seed);

  for (const [name, triangulation] of Object.entries({
    fan: Triangulation.fromRank(n, 0),
    random,
  })) {
    const batch = (polygon: Polygon): ReturnType<CoordinateSystem["batch"]> =>
      CoordinateSystem.chordal(polygon, triangulation).batch(xy);
    show(
      `sparse chordal, ${name}`,
      await time((polygon) => batch(polygon).sparse(sparse)),
      located,
      n === 16 ? "(target 2.5)" : "",
    );
    if (n === 16) {
      show(
        `  the same, allocating its result`,
        await time((polygon) => batch(polygon).sparse()),
        located,
      );
    }
  }
  const cartographic = (into?: Float64Array): Promise<number> =>
    time((polygon) => CoordinateSystem.cartographic(polygon, random).batch(xy).weights(into));
  show(
    `dense cartographic, orbit of ${Orbit.of(random).size}`,
    await cartographic(dense),
    wachspress,
    `(target ${{ 6: 1.5, 16: 2, 64: 4 }[n]})`,
  );
  if (n === 16) show("  the same, allocating its result", await cartographic(), wachspress);
  show(
    "dense Wachspress",
    await time((polygon) => CoordinateSystem.wachspress(polygon).batch(xy).weights(dense)),
    wachspress,
    "(target 1)",
  );

  const [values, results] = [vertices.map((_, i) => Math.sin(i)), new Float64Array(POINTS)];
  const interpolated = (points: Float64Array): Promise<number> =>
    time((polygon) =>
      CoordinateSystem.cartographic(polygon, random).batch(points).interpolate(values, results),
    );
  const anywhere = await interpolated(xy);
  show(
    "cartographic interpolate",
    anywhere,
    wachspress,
    n > 6 ? `(target ${n === 16 ? 5 : 15})` : "",
  );
  const onChords = await interpolated(
    pointsOnChords(
      vertices,
      Orbit.of(random).members.flatMap(({ chords }) => chords),
      POINTS,
    ),
  );
  report(
    `n = ${n},   the same, all points on diagonals`,
    onChords / anywhere,
    "times as long",
    " (target 2)",
  );
  if (n > 16) return;
  show(
    "dense Gibbs",
    await time((polygon) => CoordinateSystem.gibbs(polygon).batch(xy).weights(dense)),
  );
}

export function coordinates(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const flags = ["-O3", "-march=native", "-DNDEBUG", "-std=c++17", "-frounding-math"];
    const hasCgal =
      spawnSync("g++", [...flags, SOURCE, "-o", `${folder}/cgal`, "-lgmp", "-lmpfr"]).status === 0;
    if (!hasCgal) console.log("  CGAL or g++ is not installed (Debian: libcgal-dev)");
    for (const n of [16, 6, 64]) await compare(n, hasCgal ? folder : null);
  });
}
