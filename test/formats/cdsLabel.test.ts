import { expect, it } from "vitest";
import { cdsCensus } from "../../src/core/counting/census.js";
import { cdsLabel } from "../../src/core/index.js";
import { readCdsLabel } from "../../src/formats/cdsLabel.js";
import { range } from "../support/reference.js";

it.each([
  "1^3 3",
  "1^{3}3",
  "1³3",
  "1^3_3",
  "3,1,1,1",
  "[3, 0, 1, 1, 1, 0]",
  "1^33",
  "$1^33$",
  " 3  1^3 ",
  "31^3",
  "1113",
  "1 ^ 3 · 3",
])("reads %j", (label) => expect(readCdsLabel(6, label)).toEqual([1, 1, 1, 3]));

it("lets the sum of the degrees pick the reading", () => {
  expect(readCdsLabel(6, "1^22^2")).toEqual([1, 1, 2, 2]);
  expect(cdsLabel(readCdsLabel(14, "1^11 11"))).toBe("1^11 11");
  expect(readCdsLabel(3, "")).toEqual([]);
  expect(readCdsLabel(7, "1^33")).toBeNull();
  expect(readCdsLabel(6, "1^999999999999")).toBeNull();
});

it("says so when two readings remain", () => {
  expect(() => readCdsLabel(15, "1111^12")).toThrow(/reads as both/);
});

it.each(["x", "1^", "^3", "1^3^3", "1.5", "-1", "1^{3"])("refuses %j", (label) => {
  expect(() => readCdsLabel(6, label)).toThrow(/not a CDS/);
});

it.each(range(3, 14))("reads every label of the %i-gon, as we and as TeX write it", (n) => {
  for (const [, cds] of cdsCensus(n)) {
    const label = cdsLabel(cds);
    expect(readCdsLabel(n, label)).toEqual(cds);
    expect(readCdsLabel(n, label.replace(/\^(\d\d)/g, "^{$1}").replaceAll(" ", ""))).toEqual(cds);
  }
});
