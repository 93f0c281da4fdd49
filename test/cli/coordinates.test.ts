import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readPointTable } from "../../src/formats/pointTable/index.js";
import { run } from "../support/commands.js";
import { scratchFolder } from "../support/databases.js";

function weigh(flags, input, ring = "POLYGON ((0 0, 1 0, 2 0, 2 2, 0 2, 0 0))") {
  const polygon = join(scratchFolder(), "ring.wkt");
  writeFileSync(polygon, ring);
  return run(["coordinates", "--polygon", polygon, ...flags], {}, { input });
}

it("copies the columns as text, adds the weights, and says what it dropped", async () => {
  const input = Buffer.from('Plot 7\r\nname;Y;X\r\n=Élan;0,5;1\r\n"a;\r\nb";9;-9\r\n', "latin1");
  expect(await weigh(["--system=chordal", "--triangulation=1-3"], input)).toEqual({
    status: 0,
    stdout: `name,Y,X,w1,w2,w3,w4\n'=Élan,"0,5",1,0.5,0.25,0.25,0\n"a;\nb",9,-9,,,,\n`,
    stderr: expect.stringMatching(/4 corners.* point 2, 6\.\nPoints outside the polygon: 1 of 2/),
  });
});

it.each([
  [["--system=chordal", "--exact"], "1/2,1/4,1/4,0"],
  [["--system=chordal", "--triangulation= Shortest", "--exact"], "1/2,1/4,1/4,0"],
  [["--system=cartographic", "--triangulation=T4.0", "--exact"], "3/8,3/8,1/8,1/8"],
  [["--system=catalan-mean", "--exact", "--values", "-1/3, 0, 0, 0"], "-1/8"],
  [["--system=wachspress", "--exact", "--values=0;0;1,5;1,5"], "3/8"],
])("weighs with %j", async (flags, cells) => {
  expect((await weigh(flags, "1 1/2")).stdout.split("\n")[1]).toBe(`1,1/2,${cells}`);
});

it.each(["mean-value", "gibbs"])("interpolates x by %s", async (name) => {
  const { stdout } = await weigh([`--system=${name}`, "--values=0,2,2,0"], "x,y\n0.3,1.1");
  expect(Number(stdout.split(",").at(-1))).toBeCloseTo(0.3, 12);
});

it.each([
  [["--system=gibbs", "--exact"], "1,1", /irrational/],
  [["--system=gibbs", "--values=1,2,3"], "1,1", /each of the 4 corners, not 3/],
  [["--system=gibbs"], "x,y\n1,1\n1,1e999", /Standard input: Line 3/],
])("refuses %j", async (flags, input, message) => {
  expect(await weigh(flags, input)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

describe("a table of points", () => {
  async function read(text, size = 4096) {
    const pieces = Array.from({ length: Math.ceil(text.length / size) }, (_, at) =>
      text.slice(size * at, size * (at + 1)),
    );
    const found = { headings: [], numbers: [], skipped: [] };
    for await (const { headings, numbers } of readPointTable(pieces, (line) =>
      found.skipped.push(line),
    )) {
      found.headings = headings;
      found.numbers.push(...numbers);
    }
    return found;
  }
  const many = (row) => row.repeat(9000);

  it.each([
    ["1.5,2\n3,4", "x,y"],
    ["a\t1,5\t2\rb\t3\t4\r", "column1,x,y"],
    ["u,v\n1.5,2\n\n# a note\n3,4", "u,v"],
    ["sep=;\nlat;lon;note\n2;1,5\n4;3;ok\n;;\n", "lat,lon,note"],
    ["     x  y\n0  1.5  2\n1    3  4 # last", ",x,y"],
    ['A 3" peg\nx,y,\n"1.5",2,\nx,y\n３,4,\n', "x,y"],
  ])("is read from %j, in pieces of any size", async (text, headings) => {
    for (const size of [1, 7, 4096]) {
      expect(await read(text, size)).toEqual({
        headings: headings.split(","),
        numbers: ["1.5", "2", "3", "4"],
        skipped: [],
      });
    }
  });

  it("may end in footnotes, or hold no point", async () => {
    expect((await read(`x,y\n${many("1,2\n")}Source: our office`)).skipped).toEqual([9002]);
    expect((await read("x,y\n")).numbers).toEqual([]);
  });

  it.each([
    ["1,2,3\n4,5,6", /Line 1: .*more than two/],
    [`x,y\n${many("1,2\n")}1,NA`, /Line 9002: y is "NA"/],
    [`id,x,y\n"two\nlines",1,2\n${many("a,1,2\n")}b,,`, /Line 9004: x is missing/],
    [`x,y\n${many("1,2\n")}some words\n1,2`, /Line 9002: x is "some words"/],
    [`x,y\n${many("1,2\n")}1,5,2`, /Line 9002: .*decimal commas/],
    [`x\ty\n${many("1.500\t2\n")}1,5\t2`, /Line 2: "1.500" could be 1500/],
    [`id,x,y\n${many("a,1,2\n")}"b,1,2\nc,1,2`, /Line 9002: a quote/],
    ["id,x,y\na,1,2\nTotal,1,2", /Line 3: "Total"/],
  ])("is refused by its line, case %#", (text, message) =>
    expect(read(text)).rejects.toThrow(message),
  );
});
