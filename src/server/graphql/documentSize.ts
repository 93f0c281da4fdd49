import {
  GraphQLError,
  Kind,
  Lexer,
  parse,
  type SelectionSetNode,
  Source,
  TokenKind,
} from "graphql";
import { LRUCache } from "lru-cache";
import { enforce, LIMITS } from "../../core/limits.js";

interface Size {
  readonly selections: number;
  readonly depth: number;
}

const NOTHING: Size = { selections: 0, depth: 0 };
const OPENING: string[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: string[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** The parser recurses, so this comes first. */
function checkNesting(query: string): void {
  const lexer = new Lexer(new Source(query));
  for (
    let depth = 0, token = lexer.advance();
    token.kind !== TokenKind.EOF;
    token = lexer.advance()
  ) {
    if (OPENING.includes(token.kind)) enforce(LIMITS.bracketNesting, ++depth);
    else if (CLOSING.includes(token.kind)) depth--;
  }
}

/** With fragments spread out, and those that nothing uses counted as well. */
function measure(query: string): number {
  checkNesting(query);
  const definitions = parse(query, { noLocation: true }).definitions.filter(
    (each) => "selectionSet" in each,
  );
  const fragments = new Map(
    definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each.selectionSet] as const] : [],
    ),
  );
  const known = new Map<SelectionSetNode, Size>();
  let written = 0;
  // Validation compares the arguments of every two fields of one name that could merge.
  const namesakes = new Map<string, number>();
  let comparisons = 0;

  const sizeOf = (set: SelectionSetNode | undefined, nesting: number): Size => {
    if (!set) return NOTHING;
    const found = known.get(set);
    if (found) return found;
    enforce(LIMITS.bracketNesting, nesting);
    enforce(LIMITS.selections, (written += set.selections.length));
    // A fragment that reaches itself meets this; validation then reports the cycle.
    known.set(set, NOTHING);
    let [selections, depth] = [0, 0];
    for (const node of set.selections) {
      const inner = sizeOf(
        node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node.selectionSet,
        nesting + 1,
      );
      if (node.kind === Kind.FIELD && node.arguments?.length) {
        const { value } = node.alias ?? node.name;
        const earlier = namesakes.get(value) ?? 0;
        namesakes.set(value, earlier + 1);
        comparisons += earlier;
      }
      selections += 1 + inner.selections;
      depth = Math.max(depth, inner.depth + (node.kind === Kind.FIELD ? 1 : 0));
    }
    known.set(set, { selections, depth });
    return { selections, depth };
  };

  let largest = 0;
  for (const definition of definitions) {
    const { selections, depth } = sizeOf(definition.selectionSet, 1);
    enforce(LIMITS.depth, depth);
    enforce(LIMITS.selections, (largest = Math.max(largest, selections)));
  }
  return Math.max(largest, written, comparisons);
}

const measured = new LRUCache<string, number>({
  maxSize: 2 ** 22,
  sizeCalculation: (_, query) => query.length + 100,
});

/** The work of validating it, in selections. Refuses a query too large to validate; leaves syntax errors to Apollo. */
export function documentSize(query: string): number {
  enforce(LIMITS.documentLength, query.length);
  let size = measured.get(query);
  if (size !== undefined) return size;
  try {
    size = measure(query);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    size = 0;
  }
  measured.set(query, size);
  return size;
}
