import { expect, it } from "vitest";
import { readPolygonText } from "../../src/formats/polygonText/index.js";

const read = (text) =>
  readPolygonText(text)
    .map(({ x, y }) => `${x} ${y}`)
    .join(", ");
const ring = "[[0,0],[1.5,0],[1.5,-2]]";
const geometry = `{"type":"Polygon","coordinates":[${ring}]}`;

it.each([
  "POLYGON ((0 0, 1.5 0, 1.5 -2))",
  "srid=4326;Polygon Z((0 0 9,\n1.5 0 9,15e-1 -2 9));",
  "MULTIPOLYGON (((0 0, 1.5 0, 1.5 -2)))",
  "LINESTRING (0 0, 1.5 0, 1.5 -2)",
  ring,
  `\ufeff${geometry}`,
  `{"type":"Feature","properties":{"name":"a \\" 1"},"geometry":${geometry}}`,
  `{"type":"FeatureCollection","features":[{"type":"Feature","geometry":${geometry}}]}`,
  '{"type":"MultiPolygon","coordinates":[[[[0,0,7],[1.5,0,7],[1.5,-2,7]]]]}',
  '[{"x":0,"y":0},{"Y":0,"X":"3/2"},{"x":1.5,"y":-2}]',
  "(0, 0), (3/2, 0), (3 / 2, −2)",
  "[(0,0),(1.5,0),(1.5,-2),]",
  "[[0,0],[3/2,0],[3/2,-2]]",
  "Plot 7 (m)\nv1 = (0; 0)\nv2 = (1,5; 0)\nv3 = (1,5; -2)",
  "1. (0 0)\n2. (1.5 0)\n3. (1.5 -2)",
  "0 0, 1.5 0, 1.5 -2",
  "0,0 1.5,0 1.5,-2",
  "0, 0; 1.5, 0; 1.5, -2",
  "0,0\n1.5,0\n1.5,-2",
  "0\t0\r1,5\t0\r1,5\t-2\r",
  "  0    0\n 1,5   0\n 1,5  -2\n",
  "0|0\n1.5|0\n1.5|-2",
  "０，０\n１．５，０\n１．５，－２",
  'x,y\n"0","0"\n"1,5","0"\n"1,5","-2"',
  "sep=;\nY;X\n0;0\n;\n0;1,5\n-2;1,5\n",
  "Survey, 2024\n\nName,Latitude,Longitude,Height\nA,0,0,1\nB,0,1.5,2\nC,-2,1.5,3\nSource: our office",
  "id;Northing (m);Easting (m)\n;m;m\n1;0;0\n2;0;1,50\n3;-2;1,50",
  "n,POINT_X,POINT_Y,Z\n1,0,0,1\n2,1.5,0,1\n3,1.5,-2,1",
  "# x (m) y (m)\n0 0\n# a remark\n1.5 0\n1.5 -2",
  'Plot of 3" pegs\nwidth,depth\n0,0\n1.5,0\n1.5,(2)',
  "a,0,0\nb,1.5,0\nc,1.5,-2",
  "Polygon (2024)\n,x,y,\n,0,0,\n,1.5,0,\n,1.5,-2,",
  "x;y\n0,000;0\n1,500;0\n1,500;-2",
])("reads %j", (text) => {
  expect(read(text)).toBe("0 0, 3/2 0, 3/2 -2");
});

it("keeps every digit, and reads grouped thousands", () => {
  expect(read("[[0.10000000000000000001,0],[1,0],[0,1]]")).toMatch(
    /^10000000000000000001\/10{20} 0/,
  );
  expect(read("x;y\n1.234,5;0\n1.500;1 000\n0;0")).toBe("2469/2 0, 1500 1000, 0 0");
  expect(read('x,y\n"1,234.5",0\n"1,500",0\n0,1')).toBe("2469/2 0, 1500 0, 0 1");
});

it("takes a counting column as labels when nothing else makes a polygon", () => {
  expect(read("1,0,0\n2,2,0\n3,2,2\n4,0,2\n5,-1,1")).toBe("0 0, 2 0, 2 2, 0 2, -1 1");
});

it.each([
  ["", 1, /empty/],
  ["just words", 1, /no vertices/],
  ["0,0,0,0\n1,5,0,0\n0,0,1,5", 1, /4 columns, or numbers with decimal commas/],
  ["x,y\n0,0\n1,5,0\n0,2", 3, /decimal commas/],
  ["1 0 0\n2 1 0\n3 4 1", 1, /first two or the last two/],
  ["x;y\n0;0\n1.500;0\n0;2", 3, /could be 1500 or 1.500/],
  ["x\ty\n0\t0\n1,500\t0\n0\t2", 3, /could be 1500 or 1.500/],
  ["x,y,lon,lat\n0,0,0,0", 1, /could be "x".*or "lon"/],
  ["x,y\n0,0\n\n1,O\n0,2", 4, /"O" is not a number/],
  ["p,0,O\nq,1,0\nr,1,1\ns,0,1", 1, /"O" is not a number/],
  ["x,y\n0,0\n1\n0,2", 3, /y is missing/],
  ["x,y\n0,0\n1 0\n1,1\n0,2", 3, /y is missing/],
  ["id,x,y\na,0,0\nb,,\nc,1,1\nd,0,1", 3, /x is missing/],
  ["id,x,y\na,0,0\nb,n/a,n/a\nc,1,1\nd,0,1", 3, /not a number/],
  ["id,x,y\na,0,0\nb,1,0\nc,0,1\nTotal,1,1", 5, /summary/],
  ["x,y\n0,0\n1,0\n0,1\n#N/A,#REF!", 5, /not a number/],
  ["5,5\nx,y\n0,0\n1,0\n0,1", 1, /title, or a vertex/],
  ["(0,0), (1,5,0), (0,2)", 1, /more coordinates, or decimal commas/],
  ["(0,0)\n(1,0)\n1,1\n(0,1)", 3, /not in a pair/],
  ["POLYGON ((0 0, 9 0, 0 9),\n(1 1, 1 2, 2 1))", 1, /hole/],
  ["POLYGON ((0 0,\n1,5 0, 0 9))", 2, /not a position/],
  ["POLYGON ((0 0, 1 0,\n0 9", 2, /should end/],
  ["POINT (1 2)", 1, /not one ring/],
  ['{"type":"FeatureCollection","features":[{},{}]}', 1, /2 features/],
  ['{"type":"Polygon",\n"coordinates":[[[0,0] [1,0]]]}', 2, /not valid JSON/],
  ["x\0,\0y\0", 1, /UTF-16/],
])("refuses %j at line %i", (text, line, message) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({
      code: "INVALID_POLYGON",
      details: { line },
      message: expect.stringMatching(message),
    }),
  );
});
