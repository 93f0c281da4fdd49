import type { PolygonSize, SavedPolygons } from "../../catalogue/savedPolygons.js";
import { checkVertexCount, enforce, LIMITS } from "../../core/limits.js";
import { explainFailure } from "../../database/failures.js";
import { givenPolygon, type PolygonInput } from "../polygon/polygonInput.js";
import { hullCost } from "./geometryRules.js";
import type { Sizes } from "./rule.js";

/** The common denominator of doubles of up to 17 digits, down to 0.001. */
const REGULAR_BITS = 68;

/** The sizes of the polygons that one request mentions, each found once. */
export class PolygonSizes implements Sizes {
  readonly #given = new Map<unknown, Promise<PolygonSize>>();
  readonly #hulls = new Map<unknown, Promise<PolygonSize>>();
  readonly #saved = new Map<string | undefined, Promise<PolygonSize>>();

  constructor(private readonly savedPolygons: SavedPolygons) {}

  of(input: PolygonInput): Promise<PolygonSize> {
    if (input.saved !== undefined) return this.#ofSaved(input.saved);
    // A variable is the same array wherever it is used.
    const known = input.hullOf ? this.#hulls : this.#given;
    const key = input.hullOf ?? input.vertices ?? input.text ?? input.regular;
    const size = known.get(key) ?? this.#measure(input);
    known.set(key, size);
    return size;
  }

  ofAnySaved(): Promise<PolygonSize> {
    return this.#ofSaved(undefined);
  }

  #measure(input: PolygonInput): Promise<PolygonSize> {
    return new Promise((resolve) => {
      if (input.regular !== undefined) {
        return resolve({ n: checkVertexCount(input.regular), bits: REGULAR_BITS });
      }
      enforce(LIMITS.hullPoints, input.hullOf?.length ?? 0);
      enforce(LIMITS.cost, input.hullOf ? hullCost(input.hullOf) : 0);
      const { n, lattice } = givenPolygon(input);
      resolve({ n, bits: lattice.bits });
    });
  }

  /** If the database is away, the field itself will say so. */
  #ofSaved(name: string | undefined): Promise<PolygonSize> {
    const size =
      this.#saved.get(name) ??
      this.savedPolygons.size(name).catch((error: unknown) => {
        if (explainFailure(error)) return { n: 3, bits: 1 };
        throw error;
      });
    this.#saved.set(name, size);
    return size;
  }
}
