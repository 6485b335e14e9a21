import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Collection } from "../../../domain/collection.ts";
import { typeOf } from "../../../domain/field-types/registry.ts";
import { orderColumnName, tableName } from "../item-table.ts";
import { HelperThread } from "./helper-thread.ts";
import type { SearchedTable } from "./search-index.ts";
import type { SearchRequest } from "./search-thread.ts";

/** Beside the database. All in it can be made again, so a backup leaves it out. */
export const SEARCH_FOLDER = "search";

/** The search indexes of large collections. The first slow search starts one; until it is ready, searches scan. */
export class Search {
  readonly #folder: string;
  readonly #thread: HelperThread<SearchRequest, string[] | boolean | undefined>;
  /** By file, the definition that is being caught up. */
  readonly #catchingUp = new Map<string, SearchedTable>();

  constructor(file: string) {
    this.#folder = join(dirname(file), SEARCH_FOLDER);
    this.#thread = new HelperThread("search-thread", file);
  }

  async candidates(collection: Collection & { reshapedAt?: number }, words: string[]): Promise<string[] | undefined> {
    const columns = collection.fields
      .filter((field) => typeOf(field).prose)
      .map((field) => ({ name: orderColumnName(field), localized: field.localized ?? false }));
    if (columns.length === 0) return [];
    const table = {
      collectionId: collection.id,
      table: tableName(collection),
      columns,
      reshapedAt: collection.reshapedAt ?? 0,
    };
    const file = join(this.#folder, `${collection.id}.sqlite`);
    // An index is only a short cut: whatever goes wrong with it, the search still has its answer.
    const found = this.#thread.ask({ table, file, words }).catch(() => undefined);
    void this.#catchUp(file, table).catch(() => {});
    return (await found) as string[] | undefined;
  }

  /** A deleted collection's words do not live on in an index. */
  async forget({ id }: Collection): Promise<void> {
    const files = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    const own = files.filter((name) => name.startsWith(id));
    if (own.length > 0) await this.close();
    for (const name of own) rmSync(join(this.#folder, name), { force: true });
  }

  close(): Promise<void> {
    this.#catchingUp.clear();
    return this.#thread.stop();
  }

  /** One batch at a time, so that searches get their turn between them. */
  async #catchUp(file: string, wanted: SearchedTable): Promise<void> {
    const running = this.#catchingUp.has(file);
    this.#catchingUp.set(file, wanted);
    if (running) return;
    try {
      for (let table = this.#catchingUp.get(file); table && (await this.#thread.ask({ table, file }));)
        table = this.#catchingUp.get(file);
    } finally {
      this.#catchingUp.delete(file);
    }
  }
}
