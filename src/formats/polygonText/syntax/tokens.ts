import { enforce, LIMITS } from "../../../core/limits.js";

export interface Token {
  readonly kind: "number" | "word" | "string" | "separator" | "bracket" | "symbol" | "comment";
  /** Of a string, without its quotes. */
  readonly text: string;
  readonly line: number;
  /** True if no space divides it from the token before. */
  readonly touches: boolean;
}

/** White space, and TeX's ways to make some or to size a bracket. */
const SPACE = /(?:[^\S\n]|\\(?:left|right|q?quad)(?!\p{L})|\\[,;! ])/uy;

const RULES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["number", /[-+]?(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:e[-+]?\d+)?/iy],
  ["separator", /[,;|]/y],
  ["bracket", /[()[\]{}]/y],
  // Not "#1" or a spreadsheet's "#N/A"; not "50%" or R's "%*%"; not a URL or Julia's "1//2".
  ["comment", /(?<!\p{L})#(?![\d!?]|[A-Z/0]{1,9}[!?]|N\/A).*/uy],
  ["symbol", /%[^\s%]{1,3}%|(?<=\d)\/\/(?=\d)/y],
  ["comment", /(?:(?<!\d)%|(?<!:)\/\/).*/y],
  ["word", /\\?[\p{L}_][\p{L}\p{N}\p{M}_]*(?:(?:\.|::)[\p{L}_]\w*){0,9}['′]*/uy],
  ["symbol", /\.{2,}|->|<-|:=|=>|-+(?![\d.])|\+\+|=+|\\["\\]|[^]/uy],
];

const BLOCK_COMMENT = /\/\*|\(\*|<!--|%\{|#=(?!=)/y;
const BLOCK_ENDS: Record<string, string> = {
  "/*": "*/",
  "(*": "*)",
  "<!--": "-->",
  "%{": "%}",
  "#=": "=#",
};

/** Every character is white space or part of a token. `budget` counts tokens across nested texts. */
export function* tokenize(text: string, line = 1, budget = { used: 0 }): Generator<Token> {
  const unclosed = new Set<string>();
  let at = 0;
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
  };
  const blockComment = (): string | undefined => {
    const opening = match(BLOCK_COMMENT);
    if (opening === undefined || unclosed.has(opening)) return undefined;
    const end = text.indexOf(BLOCK_ENDS[opening], at + opening.length);
    if (end >= 0) return text.slice(at, end + BLOCK_ENDS[opening].length);
    unclosed.add(opening);
    return undefined;
  };
  const next = (): [Token["kind"], string] => {
    const comment = blockComment();
    if (comment) return ["comment", comment];
    const end = stringEnd(text, at);
    if (end > 0) return ["string", text.slice(at, end)];
    for (const [kind, pattern] of RULES) {
      const spelling = match(pattern);
      if (spelling) return [kind, spelling];
    }
    return ["symbol", text[at]];
  };

  for (let touches = false; at < text.length;) {
    const space = text[at] === "\n" || text[at] === " " ? text[at] : match(SPACE);
    if (space) {
      if (space === "\n") line++;
      at += space.length;
      touches = space[0] === "\\" && /^\\[lr]/.test(space) && touches;
      continue;
    }
    const [kind, spelling] = next();
    enforce(LIMITS.polygonTokens, ++budget.used);
    yield { kind, text: kind === "string" ? unquoted(spelling) : spelling, line, touches };
    if (kind === "comment") line += spelling.split("\n").length - 1;
    at += spelling.length;
    touches = kind !== "comment";
  }
}

/** A string closes on its line. A quote after a number or a bracket is an inch mark or a transposition. */
function stringEnd(text: string, start: number): number {
  const mark = text[start];
  if ((mark !== '"' && mark !== "'") || /[\d)\]]/.test(text[start - 1] ?? "")) return -1;
  let lastDoubled = -1;
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (mark === '"' && text[at] === "\\" && text[at + 1] !== "\n") at++;
    else if (mark === '"' && text.startsWith('""', at)) lastDoubled = ++at;
    else if (text[at] === mark) return at + 1;
  }
  return lastDoubled;
}

/** Quotes within are escaped as in JSON, or doubled as in CSV. */
function unquoted(spelling: string): string {
  return spelling.slice(1, -1).replace(/\\"|""/g, '"');
}
