/** For each limit, a request that comes to exactly `size`. The tests and the benchmark share them. */

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const json = (query, variables?) => JSON.stringify({ query, variables });
const inSystem = (header, system, fields, n = 4) =>
  `query${header} { polygon(by: { regular: ${n} }) { system(by: ${system}) { ${fields} } } }`;
const FAN = "{ chordal: { rank: 0 } }";
const areal = (x) =>
  json(`{ polygon(by: { regular: 3 }) { areal(j: 1, k: 2, point: { x: "${x}", y: 0 }) } }`);
const mixture = (by) =>
  json(inSystem("($by: CoordinateSystemInput!)", "$by", "at(points: { x: 0, y: 0 }) { exact }"), {
    by,
  });
const withUnused = (value) => `{"query":"{ __typename }","variables":{"unused":${value}}}`;
const padded = (text, size) => text + " ".repeat(size - text.length);

export const LIMIT_CASES: Record<string, { step?: number; request: (size: number) => string }> = {
  vertices: {
    request: (n) =>
      json(
        `{ catalogue(n: ${n}) { triangulation(by: { seed: 1 }) { id orbit { id } svg } } polygon(by: { regular: ${n} }) { area } }`,
      ),
  },
  storedVertices: {
    request: (n) =>
      json(`mutation { catalogueBuild(n: ${n}) { state } catalogueDrop(n: ${n}) { state } }`),
  },
  pageSize: {
    request: (first) =>
      json(
        `{ catalogue(n: 16) { triangulations(first: ${first}) { nodes { id chords regions { word base apex vertices code } cds { id label } orbit { id size symmetry } } } } }`,
      ),
  },
  exactPoints: {
    request: (count) =>
      json(
        inSystem(
          "($p: [PointInput!]!)",
          "{ cartographic: { seed: 1 } }",
          "at(points: $p) { exact }",
          6,
        ),
        { p: repeat(count, (i) => ({ x: i / 20_000, y: 0.1 })) },
      ),
  },
  batchPoints: {
    request: (count) =>
      json(
        inSystem(
          "($xy: FloatArray!)",
          "{ cartographic: { seed: 1 } }",
          `batch(xy: $xy) { interpolate(values: [${repeat(16, (i) => i)}]) }`,
          16,
        ),
        { xy: repeat(2 * count, (i) => Math.sin(i) / 2) },
      ),
  },
  hullPoints: {
    request: (count) =>
      json("query($p: [PointInput!]!) { polygon(by: { hullOf: $p }) { n } }", {
        p: repeat(count, (i) => ({ x: i % 317, y: (i * i) % 331 })),
      }),
  },
  replyValues: {
    request: (count) =>
      json(
        inSystem(
          "",
          FAN,
          `grid(columns: 1000, rows: 1000) { weights ${count > 20_000_000 ? "count" : ""} }`,
          20,
        ),
      ),
  },
  numberLength: { request: (length) => areal("7".repeat(length)) },
  exponent: { request: (exponent) => areal(`1e-${exponent}`) },
  denominatorBits: {
    // Neighbouring integers of 3,000 bits share only small factors, so each adds nearly that many.
    step: 3000,
    request: (bits) =>
      json("query($p: [PointInput!]!) { polygon(by: { vertices: $p }) { n } }", {
        p: repeat(Math.floor(bits / 3000), (i) => ({
          x: i === 0 ? `1/${2n ** 3000n}` : i,
          y: i * i,
        })).map((point, i) => ({
          ...point,
          y: i === 0 ? 0 : `${BigInt(i * i) * 2n ** 20n}/${2n ** 3000n + BigInt(i)}`,
        })),
      }),
  },
  mixtureTerms: {
    request: (count) =>
      mixture({ mixture: repeat(count, (seed) => ({ weight: 1, system: { chordal: { seed } } })) }),
  },
  mixtureNesting: {
    request: (depth) =>
      mixture(
        repeat(depth, () => 0).reduce((system) => ({ mixture: [{ weight: 1, system }] }), {
          named: "WACHSPRESS",
        } as object),
      ),
  },
  nameLength: {
    request: (length) => json(`mutation { polygonDelete(name: "${"😀".repeat(length)}") }`),
  },
  labelLength: {
    request: (length) =>
      json(
        `{ catalogue(n: 4) { triangulation(by: { dyckWord: "${padded("()()", length)}" }) { id } } }`,
      ),
  },
  polygonText: {
    request: (length) =>
      json("query($t: String!) { polygon(by: { text: $t }) { n } }", {
        t: padded("[[0,0],[1,0],[0,1]]", length),
      }),
  },
  bodyBytes: { request: (length) => padded(json("{ __typename }"), length) },
  bodyObjects: { request: (count) => withUnused(`[${repeat(count - 3, () => "{}")}]`) },
  bodyValues: { request: (count) => withUnused(`[${"0,".repeat(count - 2)}0]`) },
  variableValues: {
    request: (count) =>
      json(
        "query($s: [Symmetry!]) { catalogue(n: 6) { orbits(where: { symmetry: $s }) { totalCount } } }",
        { s: repeat(count - 1, () => "D3") },
      ),
  },
  bracketNesting: { request: (depth) => withUnused("[".repeat(depth - 2) + "]".repeat(depth - 2)) },
  documentLength: { request: (length) => json(padded("{ __typename }", length)) },
  selections: {
    request: (count) => json(`{ ${repeat(count, (i) => `a${i}: __typename`).join(" ")} }`),
  },
  depth: {
    request: (depth) =>
      json(
        `{ triangulation(id: "T6.2") { ${"image { ".repeat(depth - 2)} id ${"} ".repeat(depth - 2)} } }`,
      ),
  },
};

/** The same query, ever dearer as `count` grows. */
export const costly = (count) =>
  json(
    `{ catalogue(n: 40) { triangulations(first: ${count}) { nodes { flips { result { flips { result { ears } } } } } } } }`.replace(
      "{ ears }",
      "{ ears maxDegree n }",
    ),
  );
