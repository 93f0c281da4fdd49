import { readFileSync } from "node:fs";
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  getIntrospectionQuery,
  getNullableType,
  isListType,
  isObjectType,
} from "graphql";
import { beforeAll, expect, it } from "vitest";
import { ruleFor } from "../../dist/api/cost/rules.js";
import { createSchema } from "../../dist/api/schema.js";
import { sharedServer } from "../support/commands.js";

const api = sharedServer();
let served;
let types;

beforeAll(async () => {
  served = buildClientSchema(await api.data(getIntrospectionQuery({ oneOf: true })));
  types = Object.values(served.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
});

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

it.each([1, 2])("breaks nothing in the schema of release %i", (release) => {
  const released = buildSchema(fixture(`release-${release}.graphql`));
  expect(findBreakingChanges(released, served)).toEqual([]);
  expect(
    findDangerousChanges(released, served).filter(
      ({ type }) => type === "ARG_DEFAULT_VALUE_CHANGE",
    ),
  ).toEqual([]);
  const oneOf = (schema) =>
    Object.values(schema.getTypeMap())
      .filter((type) => type.isOneOf)
      .map(String);
  expect(
    oneOf(served)
      .filter((name) => released.getType(name))
      .sort(),
  ).toEqual(oneOf(released).sort());
});

it("keeps every released export", async () => {
  for (const [entry, names] of Object.entries(JSON.parse(fixture("release-2.json")).exports)) {
    expect(Object.keys(await import(`../../dist/${entry}/index.js`))).toEqual(
      expect.arrayContaining(names),
    );
  }
});

it("describes every type, field, argument and value", () => {
  const parts = types.flatMap((type) => {
    const fields = Object.values(type.getFields?.() ?? {});
    return [
      type,
      ...fields,
      ...fields.flatMap(({ args = [] }) => args),
      ...(type.getValues?.() ?? []),
    ];
  });
  expect(parts.length).toBeGreaterThan(300);
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

it("prices every field that takes arguments or gives a list", () => {
  const own = Object.values(createSchema().getTypeMap()).filter(
    ({ name }) => !name.startsWith("__"),
  );
  const unpriced = own.filter(isObjectType).flatMap((type) =>
    Object.values(type.getFields())
      .filter(
        (field) =>
          (field.args.length > 0 || isListType(getNullableType(field.type))) &&
          !ruleFor(type.name, field),
      )
      .map((field) => `${type}.${field.name}`),
  );
  expect(unpriced).toEqual([]);
});
