import * as price from "./prices.js";
import type { Price, Rules, Scope } from "./rule.js";

const pair = (): Price => ({ yields: 2 });
const ranked = ({ n }: Scope): Price => ({ work: price.rank(n) + 0.6 * n * price.CHARACTER });
const onePass = ({ n }: Scope): Price => ({ work: price.pass(n) });
const sorted = (n: number): number => 5 * price.pass(n);
const letters = ({ n }: Scope): Price => ({ work: n * price.CHARACTER });

export const TRIANGULATION_RULES: Rules = {
  Triangulation: {
    id: ranked,
    rank: ranked,
    chords: ({ n }) => ({ work: sorted(n), yields: 2 * (n - 3) }),
    degrees: ({ n }) => ({ yields: n }),
    ears: onePass,
    maxDegree: onePass,
    cds: ({ n }) => ({ work: 2 * price.pass(n) }),
    orbit: ({ n }) => ({ work: price.orbit(n) }),
    regions: ({ n }) => ({ work: 2 * sorted(n), yields: n - 2 }),
    parsingTree: ({ n }) => ({ work: 2 * sorted(n) }),
    vertexChordTable: ({ n }) => ({ work: sorted(n), yields: n * (n - 3) }),
    dyckWord: ({ n }) => ({ work: price.pass(n) + 2 * n * price.CHARACTER }),
    topcom: ({ n }) => ({ work: sorted(n) + 14 * n * price.CHARACTER }),
    image: onePass,
    flips: ({ n }) => ({ work: 4 * sorted(n), yields: n - 3 }),
    svg: ({ n }) => ({ work: price.rank(n) + (1_500 + 550 * n) * price.CHARACTER + 0.02 * n * n }),
  },
  Flip: { removed: pair, added: pair, result: onePass },
  ParsingTree: {
    base: pair,
    height: onePass,
    regions: ({ n }) => ({ yields: n - 2 }),
    leaves: ({ n }) => ({ yields: n - 1 }),
    svg: ({ n }) => ({ work: price.rank(n) + n * (700 + n) * price.CHARACTER }),
  },
  Region: { word: letters, code: letters, base: pair, vertices: () => ({ yields: 3 }) },
  Leaf: { word: letters, edge: pair },
  TriangulationEdge: { cursor: letters },
  Orbit: {
    id: ranked,
    size: ({ n }) => ({ work: sorted(n) }),
    symmetry: ({ n }) => ({ work: sorted(n) }),
    stabilizer: ({ n }) => ({ work: sorted(n), yields: 6 }),
    members: ({ n }) => ({ work: 4 * n * price.pass(n), yields: 2 * n }),
    cds: ({ n }) => ({ work: 2 * price.pass(n) }),
  },
};
