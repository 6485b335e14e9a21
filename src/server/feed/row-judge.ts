import { type Collection, type Row, valueIn } from "../../domain/collection.ts";
import { type Filter, relatedIn } from "../../domain/filter/filter.ts";
import { matches, type MatchContext } from "../../domain/filter/matches.ts";
import type { Db } from "../db/dialect.ts";
import { selectRows } from "../db/item-queries.ts";
import { withIds } from "../items/read-items.ts";
import { nextEntryOfRow, rowsOf } from "./change-log.ts";

/** A row as it stood just after a cursor: the present row, unless the log shows that it has changed since. */
async function rowAt(db: Db, collection: Collection, id: string, cursor: number): Promise<Row | undefined> {
  // In this order, a write between the two reads shows up in the second.
  const [present] = await selectRows(db, { collection, where: withIds([id]), now: "" });
  const next = await nextEntryOfRow(db, collection, id, cursor);
  if (!next) return present?.row;
  // A row can point to one that is created later in the same transaction.
  const { before, after } = rowsOf(next, collection);
  return before ?? after;
}

/** Judges filters in memory at one point of the log, with related rows as they were then. */
export class RowJudge {
  readonly #db: Db;
  readonly #cursor: number;
  readonly #loading = new Map<string, Promise<Row | undefined>>();
  readonly #loaded = new Map<string, Row | undefined>();

  constructor(db: Db, cursor: number) {
    this.#db = db;
    this.#cursor = cursor;
  }

  /** Fetches the rows that a filter reaches from a row. Needed before `holds` if the filter follows a relation. */
  async prepare(filter: Filter, row: Row): Promise<void> {
    for (const { attribute, target, where } of relatedIn(filter)) {
      const id = valueIn(row, attribute.name);
      if (typeof id !== "string") continue;
      const key = `${target.id}/${id}`;
      if (!this.#loading.has(key)) this.#loading.set(key, rowAt(this.#db, target, id, this.#cursor));
      const related = await this.#loading.get(key);
      this.#loaded.set(key, related);
      if (related) await this.prepare(where, related);
    }
  }

  /** Whether each filter holds for the row. */
  async judge(filters: readonly Filter[], row: Row, now: string): Promise<boolean[]> {
    for (const filter of filters) await this.prepare(filter, row);
    return filters.map((filter) => this.holds(filter, row, now));
  }

  holds(filter: Filter, row: Row, now: string): boolean {
    const context: MatchContext = { now, findRow: (collection, id) => this.#loaded.get(`${collection.id}/${id}`) };
    return matches(filter, row, context);
  }
}
