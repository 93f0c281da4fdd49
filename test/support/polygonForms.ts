/** Ways to write a list of [x, y] spellings. `note` starts a comment in the form's language. */

const lines = (rows, end = "") => rows.join(`${end}\n`);
const label = (index) => `P${index + 1}`;
const each = (points, write) => points.map(([x, y], index) => write(x, y, index));
const pairs = (points, open, separator, close) =>
  each(points, (x, y) => `${open}${x}${separator}${y}${close}`);
const table = (separator, header, row) => ({
  note: "#",
  titled: true,
  write: (points) =>
    lines(
      [...(header ? [header] : []), ...each(points, row)].map((cells) => cells.join(separator)),
    ),
});
const code = (note, write) => ({ note, titled: true, write });

export const FORMS = {
  "typed pairs": code("#", (points) => pairs(points, "(", ", ", ")").join(", ")),
  "labelled pairs": code("#", (points) =>
    lines(each(points, (x, y, i) => `${label(i)} = (${x}, ${y})`)),
  ),
  "school labels": code("#", (points) =>
    lines(each(points, (x, y, i) => `${label(i)}(${x}; ${y})`)),
  ),
  "a numbered list": code("#", (points) =>
    lines(each(points, (x, y, i) => `${i + 1}) (${x}, ${y})`)),
  ),
  "pairs under a header": code(
    "#",
    (points) => `lat, lon\n${lines(each(points, (x, y) => `(${y}, ${x})`))}`,
  ),
  "one line": { write: (points) => pairs(points, "", " ", "").join(", ") },
  "bare SVG points": { write: (points) => pairs(points, "", ",", "").join(" ") },
  JSON: code("//", (points) => `[\n${lines(pairs(points, "[", ", ", "]"), ",")}\n]`),
  "JSON objects": code(
    "//",
    (points) =>
      `[\n${lines(
        each(points, (x, y) => `{"y": ${y}, "x": ${x}}`),
        ",",
      )}\n]`,
  ),
  numpy: code("#", (points) => `[${lines(pairs(points, "[", " ", "]"))}]`),
  "numpy's repr": code(
    "#",
    (points) =>
      `p = np.array([\n${lines(pairs(points, "(np.float64(", "), np.float64(", "))"), ",")}\n], dtype=float)`,
  ),
  "a contour": code("#", (points) => `[${lines(pairs(points, "[[", ",", "]]"), ",")}]`),
  C: code("//", (points) => `Point p[] = {\n${lines(pairs(points, "Point(", ", ", ")"), ",")}\n};`),
  Mathematica: code(
    undefined,
    (points) => `Polygon[{${pairs(points, "{", ", ", "}").join(", ")}}]`,
  ),
  MATLAB: code("%", (points) => `P = [${lines(pairs(points, "", " ", ""), ";")}];`),
  columns: code(
    "#",
    (points) =>
      `x = [${points.map(([x]) => x).join(", ")}]\ny = [${points.map(([, y]) => y).join(", ")}]`,
  ),
  TOPCOM: code("#", (points) => `[${pairs(points, "[", ",", ",1]").join(",")}]`),
  WKT: code("#", (points) => `POLYGON ((${lines(pairs(points, "", " ", ""), ",")}))`),
  "WKT in a table": {
    write: (points) => `WKT,id\n"POLYGON ((${pairs(points, "", " ", "").join(",")}))",1`,
  },
  GeoJSON: code(
    "//",
    (points) =>
      `{"type": "Feature", "properties": {"id": 7}, "geometry": {"type": "Polygon", "coordinates": [[\n${lines(pairs(points, "[", ", ", "]"), ",")}\n]]}}`,
  ),
  TikZ: code(
    "%",
    (points) => `\\draw[thick] ${lines(pairs(points, "(", ",", ")"), " --")} -- cycle;`,
  ),
  SVG: {
    decimal: true,
    write: (points) => `<svg><polygon points="${lines(pairs(points, "", ",", ""))}"/></svg>`,
  },
  "an SVG path": {
    decimal: true,
    write: (points) => `M ${pairs(points, "", " ", "").join("\nL ")}\nZ`,
  },
  KML: { write: (points) => `<coordinates>\n${lines(pairs(points, "", ",", ""))}\n</coordinates>` },
  CSV: table(",", ["x", "y"], (x, y) => [x, y]),
  "CSV without a header": table(",", null, (x, y) => [x, y]),
  "labelled TSV": table("\t", ["name", "Northing (m)", "Easting (m)"], (x, y, i) => [
    label(i),
    y,
    x,
  ]),
  "plain columns": table(" ", null, (x, y) => [x, y]),
  "labelled columns": table(" ", null, (x, y, i) => [label(i), x, y]),
  pandas: table("  ", ["", "x", "y"], (x, y, i) => [i, x, y]),
  R: table(" ", ["", "[,1]", "[,2]"], (x, y, i) => [`[${i + 1},]`, x, y]),
  "a count first": {
    isCounted: true,
    ...code("#", (points) => `${points.length}\n${lines(pairs(points, "", " ", ""))}`),
  },
};

/** With a title above, and a comment after the first line that holds a vertex. */
export function decorated({ note, titled }, text, title, comment) {
  const [first, ...rest] = text.split("\n");
  const body = note && comment ? [first, `${note} ${comment}`, ...rest].join("\n") : text;
  return titled && title ? `${title}\n${body}` : body;
}
