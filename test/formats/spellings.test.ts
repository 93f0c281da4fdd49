import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Polygon } from "../../src/core/index.js";
import { readPolygonText } from "../../src/formats/index.js";

const { cases } = JSON.parse(readFileSync(new URL("../cases/text.json", import.meta.url), "utf8"));
const read = (text) =>
  Polygon.fromVertices(readPolygonText(text))
    .vertices.map(({ x, y }) => `${x} ${y}`)
    .join(", ");

function refusal(text) {
  try {
    return { message: `read as ${read(text)}` };
  } catch (error) {
    expect(error.code).toBe("INVALID_POLYGON");
    return { message: error.message, line: error.details.line };
  }
}

const TRIANGLE = "0 0, 4 0, 0 3";
const WKT = "POLYGON ((0 0,4 0,0 3,0 0))";
const WKB = cases.find(({ kind }) => kind === "hex WKB").text;
const GEOJSON = '{"type":"Polygon","coordinates":[[[0,0],[4,0],[0,3],[0,0]]]}';

/** For each kind, as other tools spell it: the triangle, or [text, vertices], or [text, /refusal/, line]. */
const MORE = {
  "misread: a vertex commented out": [
    "pts <- rbind(\n  c(0, 0),\n  c(4, 0), # c(5, 3),\n  c(0, 3))",
    "[(0, 0), (4, 0), #= (5, 3), =# (0, 3)]",
    "0,0\n4,0 # was 5,3\n# 5,3\n0,3",
  ],
  "misread: the same with //": [
    "double p[][2] = {{0, 0}, {4, 0}, /* {5, 3},\n {6, 6}, */ {0, 3}};",
    "{{0, 0}, {4, 0}, (* {5, 3}, *) {0, 3}}",
    "let p = vec![(0.0, 0.0), (4.0, 0.0), // (5.0, 3.0),\n (0.0, 3.0)];",
    ["(0 0)\n(4 0)\n; (5 3)\n(0 3)", /comment/, 3],
    ["(0,0)\n(4,0)\n-- (5,3)\n(0,3)", /"--"/, 3],
  ],
  "misread: a TeX comment": [
    "P = [0 0\n4 0 % 5 3\n0 3];",
    "P = [0 0; 4 0;\n%{\n5 3;\n%}\n0 3]",
    '<svg><!-- <polygon points="1,1 2,2 5,3"/> --><polygon points="0,0 4,0 0,3"/></svg>',
  ],
  "misread: a MATLAB assignment": [
    "P =\n\n   0   0\n   4   0\n   0   3\n",
    "pgon = polyshape([0 4 0], [0 0 3]);",
    "3×2 Matrix{Int64}:\n 0  0\n 4  0\n 0  3",
    "P := Matrix([[0, 0], [4, 0], [0, 3]]);",
  ],
  "misread: SVG points on several lines": [
    ['<polyline points="0,0 4,0\n 4,3 0,3" />', "0 0, 4 0, 4 3, 0 3"],
    ["points:\n0,0 4,0\n6,2 4,3\n2,3 0,2", /decimal comma/, 2],
    ["0 0, 4 0,\n6 2, 4 3,\n2 3, 0 2", /columns/, 3],
    ["0,5 0,5\n4,5 0,5\n0,5 3,5", "1/2 1/2, 9/2 1/2, 1/2 7/2"],
  ],
  "misread: points as columns": [
    "y = [0, 0, 3]\nx = [0, 4, 0]",
    '{"x": [0, 4, 0], "y": [0, 0, 3]}',
    "cbind(c(0, 4, 0), c(0, 0, 3))",
    "[0 4 0; 0 0 3]'",
    ["[[0,4,0],[0,0,3],[1,1,1]]", /column/, 1],
  ],
  "misread: relative TikZ": [
    "\\fill (0,0) -- +(4,0) -- +(0,3) -- cycle;",
    ["\\draw[shift={(1,1)}] (0,0) -- (4,0) -- (0,3) -- cycle;", /shift/, 1],
    ["(1,1)\n@(4,0)\n@(0,3)", /relative/, 2],
    ["draw((1,1)--(1,1)+(4,0)--(0,3)--cycle);", /operator/, 1],
    ["dx dy\n1 1\n4 0\n0 3", /relative/, 1],
  ],
  "misread: a relative SVG path": [
    "M0 0h4l-4 3z",
    '<path d="m 0,0 4,0 -4,3 z" style="fill:none"/>',
    "M 0 0\nL 4 0\nL 0 3\nZ",
    ["M0 0\nL4 0\nQ4 3 0 3Z", /curve/, 3],
  ],
  "misread: Python fractions": [
    [
      "[Point2D(0, 0), Point2D(Rational(1, 2), 0), Point2D(0, -Rational(1, 3))]",
      "0 0, 1/2 0, 0 -1/3",
    ],
    ["\\left(0,0\\right),\\left(\\frac{1}{2},0\\right),\\left(0,3\\right)", "0 0, 1/2 0, 0 3"],
    "[(Decimal('0'), Decimal('0')), (Decimal('4.0'), Decimal('0')), (Decimal('0'), Decimal('3'))]",
    ["[(0, 0), (1//2, 0), (0, 3)]", /"\/\/"/, 1],
    ["[(0, 0), (pow(2, 2), pow(0, 1)), (0, 3)]", /not one vertex/, 1],
    ["{{0, 0}, {Sqrt[2], 0}, {0, 3}}", /function "Sqrt"/, 1],
  ],
  "misread: numpy left rows out": [
    ["     x    y\n0  0.0  0.0\n1  4.0  0.0\n..  ...  ...\n99  0.0  3.0", /"\.\.\."/, 4],
    ["[ [ 0, 0 ], [ 4, 0 ], [ 0, 3 ],\n ... 97 more items ]", /"\.\.\."/, 2],
    [" 0 0\n 4 0\n 0 3\n ⋮", /⋮/, 4],
    ["(0,0), (4,0), (0,3), \\dots", /dots/, 1],
  ],
  "misread: a missing first vertex": [
    ["[None, (0, 0), (4, 0), (0, 3)]", /None/, 1],
    ["NA NA\n0 0\n4 0\n0 3", /NA/, 1],
    ["NaN 1\n0 0\n4 0\n0 3", /NaN|missing/, 1],
    ["[p0, (0, 0), (4, 0), (0, 3)]", /p0/, 1],
    ["id,x,y\na,0,0\nb,4,0\nc,0,3\nd,,", /missing/, 5],
  ],
  "misread: a header above bracketed pairs": [
    "# y, x\n[[0, 0], [0, 4], [3, 0]]",
    '[["northing", "easting"], [0, 0], [0, 4], [3, 0]]',
    "Corners (latitude, longitude): (0, 0), (0, 4), (3, 0)",
    "Corners (lat, lon)\n0 0\n0 4\n3 0",
    ["(r, theta)\n(1, 0)\n(1, 120)\n(2, 240)", /polar/, 1],
  ],
  "misread: pandas' default header": [
    ",0,1\n0,0,0\n1,4,0\n2,0,3",
    "0\t1\n0.0\t0.0\n4.0\t0.0\n0.0\t3.0",
    "   0  1\n0  0  0\n1  4  0\n2  0  3",
    ["0,1\n1.5,0.5\n4.5,0.5\n4.5,3.5", /header/, 1],
    ["0,1\n0,0\n4,0\n4,3", "0 1, 0 0, 4 0, 4 3"],
  ],
  "misread: a ring closed but for rounding": [
    "0.000000000000000000e+00 0\n4 0\n0 3\n1.2e-16 -2.4e-16",
    "LINESTRING (0 0, 4 0, 0 3, 1e-13 0, 0 0)",
    "[0 0; 4 0; 0 3; -1.8e-16 0]",
    ["(0,0) (4,0) (0,3) (-1e-11,1e-11)", "0 0, 4 0, 0 3, -1/100000000000 1/100000000000"],
  ],
  "MATLAB on one line": ["[0,0;4,0;0,3]", "P = [0, 0; 4, 0; 0, 3];", "np.matrix('0 0; 4 0; 0 3')"],
  "a feature copied from QGIS": [
    "wkt_geom\tid\tname\nMultiPolygon (((0 0, 4 0, 0 3, 0 0)))\t7\tLot 12",
    "fid\twkt_geom\n1\tPolygonZ ((0 0 1, 4 0 1, 0 3 1))",
    `OGRFeature:0\n  id (Integer) = 1\n  ${WKT}`,
    [`wkt_geom\n${WKT}\n${WKT}`, /several/, 3],
  ],
  "WKT in a CSV": [
    `,name,geometry\n0,"Smith, J.","${WKT}"`,
    `id;wkt\n1;"SRID=4326;${WKT}"`,
    `{"id": 1, "wkt": "${WKT}"}`,
    'WKT,id\n"POINT (0 0)",1\n"POINT (4 0)",2\n"POINT (0 3)",3',
  ],
  "psql's output": [
    `+------+\n| geom |\n+------+\n| ${WKT} |\n+------+\n1 row in set (0.00 sec)`,
    " x | y\n---+---\n 0 | 0\n 4 | 0\n 0 | 3\n(3 rows)",
    " polygon\n---------\n ((0,0),(4,0),(0,3))\n(1 row)",
    "| x | y |\n|---|---|\n| 0 | 0 |\n| 4 | 0 |\n| 0 | 3 |",
  ],
  "shapely's repr": [
    `<QgsGeometry: ${WKT}>`,
    "[<POINT (0 0)>, <POINT (4 0)>, <POINT (0 3)>]",
    `wkt.loads('${WKT}')`,
    "{'type': 'Polygon', 'coordinates': (((0.0, 0.0), (4.0, 0.0), (0.0, 3.0), (0.0, 0.0)),)}",
    ["<POLYGON ((0 0, 4 0, 4 3, 2 5, 0....>", /not closed/, 1],
  ],
  "a WKT collection of one": [
    `GEOMETRYCOLLECTION Z (POLYGON Z ((0 0 1,4 0 1,0 3 1)))`,
    "MULTILINESTRING ((0 0, 4 0, 0 3))",
    `ST_GeomFromText('${WKT}', 4326)`,
    [`ST_Buffer(ST_GeomFromText('${WKT}'), 2)`, /ST_Buffer/, 1],
    ["CIRCULARSTRING (0 0, 4 0, 0 3)", /not one ring/, 1],
  ],
  "GeoGebra and Desmos": [
    "\\operatorname{polygon}\\left(\\left(0,0\\right),\\left(4,0\\right),\\left(0,3\\right)\\right)",
    "Polygon[{{0, 0}, {4, 0}, {0, 3}}]",
    "The triangle has vertices A(0, 0), B(4, 0) and C(0, 3).",
    ["Polygon((0,0),(4,0),5)", /"5"/, 1],
  ],
  "an OpenCV contour": [
    "array([[[0, 0]],\n\n       [[4, 0]],\n\n       [[0, 3]]], dtype=int32)",
    "std::vector<cv::Point2f> p = {cv::Point2f(0.f, 0.f), cv::Point2f(4.f, 0.f), cv::Point2f(0.f, 3.f)};",
    "tensor([[0., 0.],\n [4., 0.],\n [0., 3.]], device='cuda:0')",
  ],
  "pandas' print": [
    "  lat lon\nA 0 0\nB 0 4\nC 3 0\n\n[3 rows x 2 columns]",
    "|    |   x |   y |\n|---:|----:|----:|\n|  0 |   0 |   0 |\n|  1 |   4 |   0 |\n|  2 |   0 |   3 |",
    "# A tibble: 3 × 2\n      x     y\n  <dbl> <dbl>\n1     0     0\n2     4     0\n3     0     3",
  ],
  "R's write.table": [
    '"V1" "V2"\n"1" 0 0\n"2" 4 0\n"3" 0 3',
    '"","x","y"\n"1",0,0\n"2",4,0\n"3",0,3',
    '"x","y"\n"a",0,0\n"b",4,0\n"c",0,3',
  ],
  "R's print": [
    "     x y\n[1,] 0 0\n[2,] 4 0\n[3,] 0 3",
    "  X1 X2\n1  0  0\n2  4  0\n3  0  3",
    "data.frame(x = c(0, 4, 0), y = c(0, 0, 3))",
  ],
  "numpy 2's scalars": [
    "[(np.int64(0), np.int64(0)), (np.int64(4), np.int64(0)), (np.int64(0), np.int64(3))]",
    "[array([0., 0.]), array([4., 0.]), array([0., 3.])]",
    "new[] { new Vector2(0f, 0f), new Vector2(4f, 0f), new Vector2(0f, 3f) }",
  ],
  "an SVG element": [
    '<?xml version="1.0"?>\n<svg viewBox="0 0 9 9"><g id="a"><polygon points="0 0 4 0 0 3"></polygon></g></svg>',
    "<Polygon><outerBoundaryIs><LinearRing><coordinates>\n0,0,0 4,0,0\n0,3,0</coordinates></LinearRing></outerBoundaryIs></Polygon>",
    'points="0,0 4,0 0,3"',
    ['<svg>\n<g transform="scale(2)">\n<polygon points="0,0 4,0 0,3"/></g></svg>', /transform/, 2],
  ],
  "TikZ with options": [
    "\\begin{tikzpicture}[scale=2]\n\\draw[thick] (0,0) node[left] {$(9,9)$} -- (4,0) -- (0,3) -- cycle;\n\\end{tikzpicture}",
    "\\coordinate (A) at (0,0);\n\\coordinate (C) at (0,3);\n\\coordinate (B) at (4,0);\n\\filldraw (A) -- (B) -- (C) -- cycle;",
    "draw((0,0)--(4,0)--(0,3)--cycle);",
    ["\\draw (0:1) -- (120:1) -- (240:1) -- cycle;", /polar/, 1],
  ],
  "a count, then the points": [
    "2 rbox 3 D2\n3\n0 0\n4 0\n0 3",
    "3\n0,0\n4,0\n0,3",
    "3 points\n0\t0\n4\t0\n0\t3",
    ["4\n0 0\n4 0\n0 3", /count, but 3 rows/, 1],
  ],
  Leaflet: [
    "[LatLng(0, 0), LatLng(0, 4), LatLng(3, 0)]",
    "const path = [\n  { lat: 0, lng: 0 },\n  { lat: 0, lng: 4 },\n  { lat: 3, lng: 0 },\n];",
    '[{"latitude":0,"longitude":0,"name":"a"},{"latitude":0,"longitude":4},{"longitude":0,"latitude":3}]',
    "[Point(y=0, x=0), Point(y=0, x=4), Point(y=3, x=0)]",
  ],
  "a Markdown fence": [
    "Here is the outline:\n\n```python\nimport numpy as np\nP = np.array([[0, 0], [4, 0], [0, 3]])\n```",
    "~~~\nx,y\n0,0\n4,0\n0,3\n~~~",
    `\`${WKT}\``,
    "- A: (0, 0)\n- B: (4, 0)\n- C: (0, 3)",
  ],
  "TOPCOM's input": [
    "[[0,0,1],[4,0,1],[0,3,1]]\n[]",
    "new Polytope(POINTS=>[[1,0,0],[1,4,0],[1,0,3]]);",
    "PointConfiguration([[0,0],[4,0],[0,3]])",
  ],
  "hex WKB": [
    [`\\x${WKB.toLowerCase()}`, /WKB.*ST_AsText/, 1],
    [` geom\n------\n ${WKB}\n(1 row)`, /WKB/, 3],
    [`0x${WKB}`, /WKB/, 1],
  ],
  OFF: [
    ["# made by hand\nCOFF\n3 1 0\n0 0 0 1 1 1 1", /OFF/, 2],
    ["ply\nformat ascii 1.0\nelement vertex 3", /PLY/, 1],
    ["solid a\n facet normal 0 0 1\n  outer loop\n   vertex 0 0 0", /STL/, 2],
  ],
  OBJ: [
    ["# Blender\no Plane\nv 0.000000 0.000000 0.000000\nv 4.0 0.0 0.0\nv 0.0 0.0 3.0", /OBJ/, 3],
    ["  0\nSECTION\n  2\nENTITIES", /DXF.*ogr2ogr/, 1],
    ['{"type":"Topology","arcs":[[[0,0],[4,0],[-4,3]]]}', /TopoJSON/, 1],
  ],
  "the fault's own line, not the last": [
    [GEOJSON.replace("[4,0]", "\n[4,null]\n"), /null/, 2],
    ["POLYGON ((0 0,\n4 0,\nInfinity 3,\n0 3))", /Infinity/, 3],
    ["[(0, 0),\n (4, 0),\n (2 * 2, 3),\n (0, 3)]", /"\*"/, 3],
  ],
  "reflex matters more than collinear": [
    ["POLYGON ((0 0, 0 2, 0 4, 2 1, 4 4, 4 0))", /Vertex 4 turns the wrong way/],
    ["0,0\n1,0\n4,0\n1,1\n0,4", /Vertex 4 turns the wrong way/],
    ["[[0,0],[3,0],[1,0],[4,0],[0,4]]", /Vertex 2 .*doubles back/],
  ],
  "collinear points to its remedy": [
    ["POLYGON ((0 0, 4 0, 2 1.5, 0 3, 0 0))", /Vertex 3 .*cornersOf/],
    ["x;y\n2;0\n4;0\n0;3\n0;0", /Vertex 1 .*cornersOf/],
    ["[[0,0],[2,1e-16],[4,0],[0,3]]", /Vertex 2 .*rounding.*cornersOf/],
  ],
};

describe.each(cases)("$kind", ({ kind, text, vertices, refusalNaming, orRefusalNaming, line }) => {
  it("holds", () => {
    const found = refusal(text);
    if (refusalNaming) {
      expect(found).toEqual({ message: expect.stringContaining(refusalNaming), line });
    } else if (found.line && orRefusalNaming) expect(found.message).toContain(orRefusalNaming);
    else expect(found.message).toBe(`read as ${vertices}`);
    expect(MORE[kind].length).toBeGreaterThan(2);
  });

  it.each(MORE[kind].map((spelling) => [spelling].flat()))("also as %j", (...given) => {
    const [spelling, wanted = TRIANGLE, faultLine] = given.filter(
      (part) => typeof part !== "function",
    );
    if (typeof wanted === "string") expect(read(spelling)).toBe(wanted);
    else {
      expect(refusal(spelling)).toEqual({
        message: expect.stringMatching(wanted),
        line: faultLine,
      });
    }
  });
});
