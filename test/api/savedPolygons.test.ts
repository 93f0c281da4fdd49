import { expect, it } from "vitest";
import { SaveDocument, VerticesDocument } from "../generated/graphql.js";
import { HEXAGON, points, sharedServer } from "../support/commands.js";

const api = sharedServer();
const save = async (name, polygon = HEXAGON, replace = false) =>
  (await api.data(SaveDocument, { name, polygon, replace })).polygonSave;
const remove = async (name) =>
  (await api.data("mutation($name: String!) { polygonDelete(name: $name) }", { name }))
    .polygonDelete;

it("pages by name, in both directions", async () => {
  const names = ["'; DROP TABLE saved_polygon; --", "<b>", "Z", "a:b", "é", "六"];
  for (const name of names.toReversed()) await save(name);
  const page = async (args) =>
    (
      await api.data(
        `{ savedPolygons(${args}) { totalCount nodes { name polygon { n } } pageInfo { startCursor endCursor } } }`,
      )
    ).savedPolygons;
  const first = await page("first: 4");
  const rest = await page(`after: "${first.pageInfo.endCursor}"`);
  expect([...first.nodes, ...rest.nodes]).toEqual(
    names.map((name) => ({ name, polygon: { n: 6 } })),
  );
  expect((await page(`last: 1, before: "${rest.pageInfo.startCursor}"`)).nodes[0].name).toBe("a:b");
  expect(first.totalCount).toBe("6");
});

it("gives back exactly what was saved", async () => {
  const polygon = {
    vertices: points([
      [0, 0],
      [0, 0],
      ["1/3", `0.${"7".repeat(990)}e-400`],
      [0, "1e400"],
    ]),
  };
  await save("exact", polygon);
  expect(await api.data(VerticesDocument, { polygon: { saved: "exact" } })).toEqual(
    await api.data(VerticesDocument, { polygon }),
  );
});

it("replaces only when told to, and keeps the id", async () => {
  const { id } = await save("caf\u00e9");
  expect(
    await api.error(SaveDocument, { name: " cafe\u0301 ", polygon: { regular: 3 } }),
  ).toMatchObject({ code: "ALREADY_EXISTS" });
  expect(await save("caf\u00e9", { regular: 3 }, true)).toEqual({
    id,
    name: "caf\u00e9",
    polygon: { n: 3 },
  });
  expect(
    (await api.data(`{ node(id: "${id}") { ... on SavedPolygon { polygon { n } } } }`)).node.polygon
      .n,
  ).toBe(3);
  expect([await remove("caf\u00e9"), await remove("caf\u00e9")]).toEqual([true, false]);
});

it.each(["", "  ", "a\0b", "two\nlines", "\ud800"])("refuses the name %j", async (name) => {
  expect(await api.error(SaveDocument, { name, polygon: HEXAGON })).toMatchObject({
    code: "BAD_USER_INPUT",
  });
});
