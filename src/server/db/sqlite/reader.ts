import { sql } from "kysely";
import type { Collection } from "../../../domain/collection.ts";
import { foldText } from "../../../domain/fold-text.ts";
import type { RowReader, RowStatement } from "../dialect.ts";

import { tableName } from "../item-table.ts";
import { HelperThread } from "./helper-thread.ts";
import type { PreparedConnection, Query } from "./prepared-connection.ts";
import type { Search } from "./search.ts";

/** How many rows a statement may look at on the main thread. */
const ROW_BUDGET = 2500;
const SCAN_THREADS = 2;
/** Below this many rows a scan is quick enough. */
export const INDEXED_FROM_ROWS = 30_000;

const OVER_BUDGET = new Error("The statement needs a thread of its own.");

/**
 * Reads rows outside transactions. SQLite holds its thread until it has an answer, so a statement starts here with a
 * budget of rows, and one that outruns it starts again on another thread. Only the data can tell which are slow.
 */
export class Reader implements RowReader {
  readonly #connection: PreparedConnection;
  readonly #threads: HelperThread<Query, unknown[][]>[];
  readonly #search: Search;
  #budget = 0;

  constructor(connection: PreparedConnection, file: string, search: Search) {
    this.#connection = connection;
    this.#threads = Array.from({ length: SCAN_THREADS }, () => new HelperThread("scan-thread", file));
    this.#search = search;
    connection.raw.function("within_budget", () => {
      if (this.#budget-- > 0) return 1;
      throw OVER_BUDGET;
    });
  }

  async select({ compile, collection, search }: RowStatement): Promise<unknown[][]> {
    try {
      this.#budget = ROW_BUDGET;
      return this.#connection.select(compile({ first: sql`within_budget()` }));
    } catch (error) {
      if (error !== OVER_BUDGET) throw error;
    }
    const found =
      search && this.#isLarge(collection)
        ? await this.#search.candidates(collection, search.words.map(foldText))
        : undefined;
    const { sql: text, parameters } = compile({ among: search && found && [search.id, ...found] });
    const idlest = this.#threads.reduce((best, thread) => (thread.load < best.load ? thread : best));
    return idlest.ask({ sql: text, parameters });
  }

  forget(collection: Collection): Promise<void> {
    return this.#search.forget(collection);
  }

  async close(): Promise<void> {
    await Promise.all([this.#search.close(), ...this.#threads.map((thread) => thread.stop())]);
    this.#connection.raw.close();
  }

  #isLarge(collection: Collection): boolean {
    const [[rows] = []] = this.#connection.select({
      sql: `select max(rowid) from "${tableName(collection)}"`,
      parameters: [],
    });
    return Number(rows) >= INDEXED_FROM_ROWS;
  }
}
