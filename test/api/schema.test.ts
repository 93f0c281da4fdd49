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
import * as core from "../../src/core/index.js";
import { sharedServer } from "../support/commands.js";

const api = sharedServer();
let served;
let types;

beforeAll(async () => {
  served = buildClientSchema(await api.data(getIntrospectionQuery({ oneOf: true })));
  types = Object.values(served.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
});

it("breaks nothing that was released", () => {
  const released = buildSchema(
    readFileSync(new URL("../fixtures/release-1.graphql", import.meta.url), "utf8"),
  );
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
  expect(Object.keys(core)).toEqual(
    expect.arrayContaining(
      "AtlasError CoordinateSystem Orbit ParsingTree Polygon Rational Triangulation cdsLabel flipsOf orbitCount triangulationCount".split(
        " ",
      ),
    ),
  );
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
