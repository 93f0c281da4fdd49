import type { CensusEntry } from "../core/counting/census.js";
import { type ChordFrequency, Family } from "../core/counting/family.js";
import type { Dimension } from "../core/counting/layers.js";
import { GROUP_ORDERS } from "../core/counting/stabilizers.js";
import type { StatisticsRow } from "../core/counting/statistics.js";
import { censusWork, needsCensus } from "../core/counting/work.js";
import { AtlasError } from "../core/errors.js";
import { enforce, LIMITS } from "../core/limits.js";
import type { CartographicClass } from "../core/symmetry/cartographicClass.js";
import { orbitCount } from "../core/symmetry/counts.js";
import type { Orbit } from "../core/symmetry/orbit.js";
import { type Cds, cdsLabel } from "../core/triangulations/cds.js";
import type { Triangulation } from "../core/triangulations/triangulation.js";
import { isAway } from "../database/failures.js";
import { STORED_ON_DEMAND } from "./builds/plan.js";
import type { Catalogues } from "./catalogues.js";
import { countedTriangulations, walkedOrbits, windowOf } from "./computedPages.js";
import { Filter } from "./filter.js";
import type { Listing, Reader } from "./pages.js";
import type { StoredCatalogue } from "./storedCatalogue.js";
import {
  prefersCounting,
  type Work,
  workOfCount,
  workOfFrequencies,
  workOfPage,
  workOfStatistics,
} from "./work.js";

/** Up to here, one CDS class is looked up in the census; past it, it is counted alone. */
const CENSUS_AT_HAND = 24;

export interface CdsCounts {
  readonly degrees: Cds;
  readonly triangulations: number | bigint;
  readonly orbits: number | bigint;
}

export type RankedCds = CdsCounts & { readonly n: number; readonly cdsRank: number };

/** Where orbits cannot be counted, `orbits` reads them from stored rows if called. */
export type Tallied = Omit<StatisticsRow, "orbits"> & {
  readonly orbits: bigint | (() => Promise<bigint>);
};

/** The counting that one request has left. Its price cannot foresee which classes it will meet, or what is stored. */
export class Allowance {
  #spent = 0;

  spend(work: number): void {
    enforce(LIMITS.cost, this.#spent + work);
    this.#spent += work;
  }
}

function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** The n-gon's catalogue for one request. Each answer comes from stored rows or from counting, and is the same from both. */
export class OpenCatalogue {
  /** Fails, with the reason, unless the catalogue is stored. */
  readonly rows: () => Promise<StoredCatalogue>;
  readonly #census: () => Promise<CensusEntry[]>;
  readonly #classes = lazy(() =>
    this.#either<readonly RankedCds[]>(
      { rows: 0, counting: 0 },
      ({ classes }) => classes,
      async () =>
        (await this.#census()).map(([cdsRank, degrees, counts]) => ({
          n: this.n,
          cdsRank,
          degrees,
          triangulations: counts.reduce((sum, count) => sum + count),
          orbits: counts.reduce(
            (sum, count, at) => sum + (count * GROUP_ORDERS[at]) / (2 * this.n),
            0,
          ),
        })),
    ),
  );
  readonly #byDegrees = lazy(
    async () => new Map((await this.#classes()).map((each) => [each.degrees.join(), each])),
  );
  readonly #countedAlone = new Map<string, Promise<CdsCounts | undefined>>();

  constructor(
    readonly n: number,
    private readonly catalogues: Pick<Catalogues, "stored" | "censuses">,
    private readonly allowance: Allowance,
  ) {
    this.rows = lazy(() => catalogues.stored(n));
    this.#census = lazy(() => {
      allowance.spend(censusWork(n));
      return catalogues.censuses.ofCds(n);
    });
  }

  async classOf(degrees: Cds): Promise<CdsCounts | undefined> {
    const key = degrees.join();
    if (this.n <= CENSUS_AT_HAND) return (await this.#byDegrees()).get(key);
    const counted =
      this.#countedAlone.get(key) ??
      this.statistics([], new Filter(this.n, { cds: cdsLabel(degrees) })).then((rows) =>
        rows
          .map(({ triangulations, orbits }) => ({
            degrees,
            triangulations,
            orbits: orbits as bigint,
          }))
          .at(0),
      );
    this.#countedAlone.set(key, counted);
    return counted;
  }

  async cdsClasses(): Promise<Listing<RankedCds>> {
    const classes = await this.#classes();
    return {
      scope: `C${this.n}`,
      keyPattern: this.#keyPattern,
      keyOf: ({ cdsRank }) => `${cdsRank}`,
      read: (...page) =>
        Promise.resolve(
          windowOf(classes, ({ cdsRank }, key: string) => cdsRank - Number(key), ...page),
        ),
      count: () => Promise.resolve(BigInt(classes.length)),
    };
  }

  async triangulations(filter: Filter): Promise<Listing<Triangulation>> {
    await this.#storeIfSmall();
    const family = new Family(this.n, filter.where);
    let isPaid = false;
    return {
      scope: `T${this.n}`,
      keyPattern: this.#keyPattern,
      keyOf: ({ rank }) => `${rank}`,
      read: (window, fromEnd, limit) =>
        this.#either(
          workOfPage(filter, limit),
          (rows) => rows.triangulations(filter)(window, fromEnd, limit),
          () => {
            // A look beyond the page's ends uses the same tables.
            isPaid = true;
            return countedTriangulations(family)(window, fromEnd, limit);
          },
          isPaid,
        ),
      count: () =>
        this.#either(
          workOfCount(filter),
          (rows) => rows.count(filter),
          () => family.count,
        ),
    };
  }

  async orbits(which: Filter | CartographicClass): Promise<Listing<Orbit>> {
    await this.#storeIfSmall();
    const isAll = which instanceof Filter && which.conditions.isAll;
    const fromRows = (rows: StoredCatalogue): Reader<Orbit> => rows.orbits(which);
    return {
      scope: `O${this.n}`,
      keyPattern: this.#keyPattern,
      keyOf: ({ representative }) => `${representative.rank}`,
      read: async (...page) =>
        (isAll
          ? await this.#either({ rows: 0, counting: 0 }, fromRows, () => walkedOrbits(this.n))
          : fromRows(
              await this.#rowsFor(
                "A page of only some orbits needs stored rows; totalCount and triangulations(where:) do not.",
              ),
            ))(...page),
      count: async () => {
        if (!(which instanceof Filter)) return which.orbitCount;
        return isAll
          ? orbitCount(this.n)
          : (((await this.statistics([], which)).at(0)?.orbits ?? 0n) as bigint);
      },
    };
  }

  statistics(groupBy: readonly Dimension[], filter: Filter): Promise<Tallied[]> {
    const stored = lazy(async () =>
      (
        await this.#rowsFor(
          "Orbits with a member of some height or chord cannot be counted without stored rows; leave out `orbits` to get the rest.",
        )
      ).statistics(groupBy, filter),
    );
    return this.#either<Tallied[]>(
      workOfStatistics(filter, groupBy),
      (rows) => rows.statistics(groupBy, filter),
      async () => {
        if (filter.conditions.isAll && groupBy.join() === "CDS") {
          return (await this.#classes()).map(({ degrees, triangulations, orbits }) => ({
            cds: degrees,
            triangulations: BigInt(triangulations),
            orbits: BigInt(orbits),
          }));
        }
        const family = new Family(this.n, filter.where);
        if (needsCensus(filter.conditions, groupBy)) family.withCensus(await this.#census());
        const counted = await this.catalogues.censuses.statistics(family, groupBy);
        return counted.map((row, at) => ({
          ...row,
          orbits: row.orbits ?? (async () => (await stored())[at].orbits),
        }));
      },
    );
  }

  chordFrequencies(filter: Filter): Promise<ChordFrequency[]> {
    return this.#either(
      workOfFrequencies(filter),
      (rows) => rows.chordFrequencies(filter),
      () => new Family(this.n, filter.where).chordFrequencies(),
    );
  }

  async #storeIfSmall(): Promise<void> {
    if (this.n <= STORED_ON_DEMAND) {
      await this.#either(
        { rows: 0, counting: 0 },
        () => undefined,
        () => undefined,
      );
    }
  }

  get #keyPattern(): RegExp {
    return this.n > LIMITS.storedVertices.most ? /^\d+$/ : /^\d{1,9}$/;
  }

  async #either<T>(
    work: Work,
    fromRows: (rows: StoredCatalogue) => T | Promise<T>,
    byCounting: () => T | Promise<T>,
    isPaid = false,
  ): Promise<T> {
    if (!prefersCounting(this.n, work)) {
      try {
        return await fromRows(await this.rows());
      } catch (error) {
        if (!isNotStored(error) && !(this.n > STORED_ON_DEMAND && isAway(error))) throw error;
      }
    }
    if (!isPaid) this.allowance.spend(work.counting);
    return byCounting();
  }

  #rowsFor(reason: string): Promise<StoredCatalogue> {
    return this.rows().catch((error: unknown) => {
      throw isNotStored(error)
        ? new AtlasError(error.code, `${error.message} ${reason}`, error.details)
        : error;
    });
  }
}

function isNotStored(error: unknown): error is AtlasError {
  return error instanceof AtlasError && error.code === "CATALOGUE_NOT_STORED";
}
