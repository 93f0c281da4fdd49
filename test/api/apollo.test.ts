import { readFileSync } from "node:fs";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { buildSchema, getNamedType, getNullableType, isListType, isObjectType } from "graphql";
import { expect, it } from "vitest";
import { possibleTypes, typePolicies, typePoliciesByPage } from "../../src/apollo/index.js";
import { ROOT, sharedServer } from "../support/commands.js";

const api = sharedServer();
const newClient = (policies = typePolicies) =>
  new ApolloClient({
    link: new HttpLink({ uri: `${api.url}/graphql` }),
    cache: new InMemoryCache({ typePolicies: policies, possibleTypes }),
  });

const inTriangulation = (fields) => `{ triangulation(id: "T8.5") { id ${fields} } }`;
const inPolygon = (fields) => `{ polygon(by: { regular: 4 }) { ${fields} } }`;
const inSystem = (fields) => inPolygon(`system(by: { named: WACHSPRESS }) { ${fields} }`);
const inCatalogue = (fields) => `{ catalogue(n: 8) { id ${fields} } }`;

const PAIRS = [
  [inTriangulation, "parsingTree { height }", "parsingTree { svg }"],
  [
    inTriangulation,
    "parsingTree { regions { word left { apex } } }",
    "parsingTree { regions { code left { word } } }",
  ],
  [inTriangulation, "flips { added result { id } }", "flips { removed result { rank } }"],
  [
    inTriangulation,
    "flipPath(to: { rank: 0 }) { flips { added } }",
    "flipPath(to: { rank: 0 }) { length flips { removed } }",
  ],
  [inPolygon, "area vertices { x }", "n vertices { y }"],
  [
    inSystem,
    "at(points: { x: 0, y: 0 }) { exact point { x } }",
    "at(points: { x: 0, y: 0 }) { weights point { y } }",
  ],
  [inSystem, "batch(xy: [0, 0]) { count }", "batch(xy: [0, 0]) { weights }"],
  [inCatalogue, "statistics(groupBy: [EARS]) { ears }", "statistics(groupBy: [EARS]) { orbits }"],
  [inCatalogue, "orbits(first: 2) { nodes { id } }", "orbits(first: 5) { nodes { id } }"],
  [
    inCatalogue,
    "orbits(first: 2) { nodes { size } }",
    "orbits(first: 2) { totalCount edges { cursor } }",
  ],
  [(fields) => `{ catalogue(n: 8) { ${fields} } }`, "id state", "orbitCount"],
  [
    (fields) => `{ node(id: "O8.5") { ${fields} } }`,
    "... on Node { id }",
    "id ... on Orbit { size }",
  ],
].map(([wrap, ...selections]) => selections.map(wrap));

it.each(PAIRS)("keeps %s beside %s", async (...texts) => {
  const client = newClient();
  const queries = texts.map((text) => ({ query: gql(text) }));
  const replies = [];
  for (const query of queries) replies.push((await client.query(query)).data);
  expect(replies).toMatchObject(await Promise.all(texts.map((text) => api.data(text))));
  expect(queries.map((query) => client.readQuery(query))).toEqual(replies);
});

const pageOf = (items) => gql`
  query ($first: Int, $after: String, $last: Int, $before: String) {
    catalogue(n: 7) {
      id
      list: triangulations(first: $first, after: $after, last: $last, before: $before) {
        ${items}
        pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
      }
    }
  }`;
const ranksIn = ({ catalogue: { list } }) =>
  (list.nodes ?? list.edges.map(({ node }) => node)).map(({ rank }) => +rank);

it.each(["nodes { id rank }", "edges { node { rank } }"])(
  "adds pages to %s, either way",
  async (items) => {
    const client = newClient();
    const query = pageOf(items);
    const read = (variables) => client.readQuery({ query, variables });
    for (const [variables, next] of [
      [{ first: 20 }, ({ endCursor }) => ({ after: endCursor })],
      [{ last: 20 }, ({ startCursor }) => ({ before: startCursor })],
    ]) {
      const watched = client.watchQuery({ query, variables });
      await watched.refetch();
      for (const length of [20, 40]) {
        expect(ranksIn(read(variables))).toHaveLength(length);
        await watched.fetchMore({ variables: next(read(variables).catalogue.list.pageInfo) });
      }
      expect(ranksIn(read(variables))).toEqual([...Array(42).keys()]);
      expect(read(variables).catalogue.list.pageInfo).toMatchObject({
        hasNextPage: false,
        hasPreviousPage: false,
      });
    }
    // Another query of the same list neither shortens it nor is lengthened.
    const other = await client.query({
      query: pageOf("nodes { id rank ears }"),
      variables: { first: 20 },
    });
    expect([ranksIn(other.data).length, ranksIn(read({ first: 20 })).length]).toEqual([20, 42]);
  },
);

it("keeps pages apart on request", async () => {
  const client = newClient(typePoliciesByPage);
  const query = pageOf("nodes { id rank }");
  const { data } = await client.query({ query, variables: { first: 2 } });
  const next = await client.query({
    query,
    variables: { first: 2, after: data.catalogue.list.pageInfo.endCursor },
  });
  expect([
    ranksIn(client.readQuery({ query, variables: { first: 2 } })),
    ranksIn(next.data),
  ]).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

it("forgets a deleted polygon when its list is read again", async () => {
  for (const name of "abc") {
    await api.data(`mutation { polygonSave(name: "${name}", polygon: { regular: 3 }) { id } }`);
  }
  const query = gql`
    query ($after: String) {
      savedPolygons(first: 2, after: $after) {
        nodes {
          id
          name
        }
        pageInfo {
          endCursor
        }
      }
    }
  `;
  const client = newClient();
  const watched = client.watchQuery({ query });
  const names = () => client.readQuery({ query }).savedPolygons.nodes.map(({ name }) => name);
  const { data } = await watched.refetch();
  await watched.fetchMore({ variables: { after: data.savedPolygons.pageInfo.endCursor } });
  expect(names()).toEqual(["a", "b", "c"]);
  await api.data('mutation { polygonDelete(name: "c") }');
  await watched.refetch();
  expect(names()).toEqual(["a", "b"]);
});

it("has a policy for all that the schema can return outside a list", () => {
  const schema = buildSchema(readFileSync(`${ROOT}schema.graphql`, "utf8"));
  const expected = {};
  const visit = (type) => {
    if (expected[type.name]) return;
    const names = (expected[type.name] = []);
    for (const field of Object.values(type.getFields())) {
      const result = getNamedType(field.type);
      // Which catalogues are stored changes, so these are matched by id alone.
      if (!isObjectType(result) || field.name === "catalogues") continue;
      if (isListType(getNullableType(field.type)) || result.name.endsWith("Connection")) {
        names.push(field.name);
      } else visit(result);
    }
  };
  const nodes = schema.getPossibleTypes(schema.getType("Node"));
  [schema.getQueryType(), ...nodes].forEach(visit);
  expect(
    Object.fromEntries(
      Object.entries(typePolicies).map(([name, { fields }]) => [name, Object.keys(fields).sort()]),
    ),
  ).toEqual(expected);
  expect(possibleTypes).toEqual({ Node: nodes.map(String) });
});
