import { createHash } from "node:crypto";
import { cdsCensus, type CensusEntry } from "../core/counting/census.js";
import type { Family } from "../core/counting/family.js";
import type { Dimension } from "../core/counting/layers.js";
import type { StatisticsRow } from "../core/counting/statistics.js";
import { censusWork, statisticsWork } from "../core/counting/work.js";
import { AtlasError } from "../core/errors.js";
import type { Database } from "../database/database.js";
import { type Session, withSession } from "../database/sessions.js";

/** Work, in microseconds, from which an answer is worth a row. */
const WORTH_STORING = 500_000;
const ROWS_KEPT = 200;
const HELD_IN_MEMORY = 24;
const MOST_ROWS_HELD = 40_000;
const LONGEST_KEPT = 4_000_000;

/** Counts that take long: in memory, then in PostgreSQL, and only then counted. They never go out of date. */
export class Censuses {
  readonly #held = new Map<string, Promise<unknown>>();

  constructor(private readonly database: Database) {}

  ofCds(n: number): Promise<CensusEntry[]> {
    return this.#remember(["cds", n], censusWork(n), () => cdsCensus(n));
  }

  async statistics(family: Family, groupBy: readonly Dimension[]): Promise<StatisticsRow[]> {
    const work = statisticsWork(family.conditions, groupBy);
    if (work < WORTH_STORING) return family.statistics(groupBy);
    const rows = await this.#remember(["statistics", family.conditions, groupBy], work, () =>
      family.statistics(groupBy).map((row) => ({
        ...row,
        triangulations: `${row.triangulations}`,
        orbits: row.orbits?.toString(),
      })),
    );
    return rows.map((row) => ({
      ...row,
      triangulations: BigInt(row.triangulations),
      orbits: row.orbits === undefined ? null : BigInt(row.orbits),
    }));
  }

  #remember<Answer extends unknown[]>(
    asked: unknown,
    work: number,
    count: () => Answer,
  ): Promise<Answer> {
    const question = createHash("sha256").update(JSON.stringify(asked)).digest("hex");
    const answer =
      (this.#held.get(question) as Promise<Answer> | undefined) ??
      (work < WORTH_STORING ? Promise.resolve(count()) : this.#share(question, count));
    this.#held.delete(question);
    this.#held.set(question, answer);
    if (this.#held.size > HELD_IN_MEMORY) this.#held.delete([...this.#held.keys()][0]);
    const forget = (): boolean => this.#held.delete(question);
    answer.then(({ length }) => length > MOST_ROWS_HELD && forget(), forget);
    return answer;
  }

  /** Whoever holds the question's lock counts, and the others read what it stores. */
  async #share<Answer>(question: string, count: () => Answer): Promise<Answer> {
    const { census } = this.database.prisma;
    let answer: Answer | undefined;
    const isStored = async (): Promise<boolean> => {
      const row = await census.findUnique({ where: { question } });
      if (row) answer = JSON.parse(row.answer) as Answer;
      return row !== null;
    };
    const store = async (session: Session): Promise<void> => {
      await session.query("SET lock_timeout = '60s'");
      await session.query("SELECT pg_advisory_lock($1, $2)", session.lockKeys("census", question));
      if (await isStored()) return;
      const text = JSON.stringify((answer = count()));
      if (text.length > LONGEST_KEPT) return;
      const { serial } = await census.create({
        data: { question, answer: text },
        select: { serial: true },
      });
      await census.deleteMany({ where: { serial: { lte: serial - BigInt(ROWS_KEPT) } } });
    };
    try {
      const reading = isStored();
      // A database that has fallen silent is not waited for.
      const isSettled = await Promise.race([
        reading,
        this.database.isReachable().then((isUp) => !isUp || reading),
      ]);
      if (!isSettled) await withSession(this.database.address, store);
    } catch (error) {
      // Whatever ails the database, it only costs the time of counting.
      if (error instanceof AtlasError) throw error;
    }
    return answer ?? count();
  }
}
