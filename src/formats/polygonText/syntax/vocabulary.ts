/* The words that mean something in polygon text. Any other word is a label. */

/** Any of the words, in any case, and after any prefix such as `np.` or `std::`. */
function anyOf(words: string): RegExp {
  return new RegExp(`(?:^\\\\?|[.:])(?:${words.trim().split(/\s+/).join("|")})$`, "i");
}

export const NUMBER_TYPE = anyOf(`
  float(?:16|32|64|128)?_? u?int(?:eger|8|16|32|64)?_? double longdouble decimal bigdecimal
  number real mpf zz rr rdf`);

export const FRACTION_TYPE = anyOf("fraction frac rational mpq qq");

/** Functions that hold a point or a list of them, and change nothing. */
export const WRAPPER = anyOf(`
  (?:[a-z]{1,2}_?|make_?|create|add_?)?(?:point|pt|vec|vector|vertex|coord|coordinate|pair|tuple)(?:_?[23]?[dfi]?|make|s)
  new of from float2 double2 xy offset latlng lnglat complex
  (?:as|nd)?array tensor matrix mat list aslist listof arrayof mutablelistof set c rbind cbind
  vstack column_stack dataframe data\\.frame data\\.table tibble
  (?:a?draw|fill|st_|multi|q)?poly(?:gon|line|shape|hedron|tope)?f? triangle linearring
  (?:multi)?linestring multipoint pointconfiguration conv path line graphics shape
  draw fill filldraw plot patch print push push_back emplace_back append add moveto lineto goto
  (?:begin|close|end)(?:path|shape) stroke show loads from_wkt parse
  (?:st_)?(?:geom|geog|geometry|polygon)from(?:text|wkt|ewkt) st_as(?:text|ewkt)`);

export const LATITUDE_FIRST = anyOf("latlng");

/** What stands for a number that we cannot know. */
export const NON_NUMBER = anyOf(`
  nan na n/a nat null none nil undefined missing nothing inf infinity indeterminate
  pi π tau ∞ etc [cl]?dots vdots`);

export const ELLIPSIS = /^(?:\.{2,}|…|⋯|⋮)$/;

/** What would move the vertices, or draw something other than edges between them. */
export const OPERATION = anyOf(`
  (?:re)?scaled? rotated? rotation shift(?:ed)? translated? translation transform(?:ed)?
  mirror(?:ed)? reflect(?:ed)? polar relative plus minus times
  circle ellipse arc curve bezier spline`);

export const SUMMARY = /^(?:grand |sub)?(?:totals?|sum|summe|mean|average|centroid|min|max)\b/i;

/** With a number, these make a title rather than a vertex that lacks a coordinate. */
export const TITLE_NOUN = anyOf(`
  n polygon plot lot parcel field site area zone shape outline figure fig table sheet page
  example exercise survey version epsg srid rows? columns? points vertices corners in out`);
