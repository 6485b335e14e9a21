import type { Collection, Row } from "../../domain/collection.ts";
import { Failure, tooLarge } from "../../domain/errors/failure.ts";
import type { RowAccess } from "../../domain/wire/access.ts";
import { Access } from "../access/access.ts";
import type { Clock } from "../clock.ts";
import type { Database } from "../db/database.ts";
import { countRows } from "../db/item-queries.ts";
import { LogWriter } from "../feed/log-writer.ts";
import type { WorkspaceStore } from "../workspace/workspace-store.ts";
import { type AggregateGroup, aggregateItems, type AggregateQuery } from "./aggregate-items.ts";
import { createItems } from "./create-items.ts";
import { deleteItems } from "./delete-items.ts";
import { findItems, type ItemLimits, type ItemQuery, listItems, type ListQuery } from "./read-items.ts";
import { languageOf } from "./language.ts";
import { type Page, type Reading, rowAccessOf, whereOf } from "./read-items.ts";
import { restoreItems } from "./restore-items.ts";
import { updateItem, updateItems } from "./update-item.ts";
import type { Precondition, Writing } from "./writing.ts";

export interface ItemsDependencies {
  database: Database;
  store: WorkspaceStore;
  clock: Clock;
  limits: ItemLimits;
  /** Called after a commit that added to the change log. */
  onWrite(): void;
}

const BRIEF = { brief: true };

/**
 * The one path to rows, acting as one caller. Permission, validation, the write and its log entry happen here, in
 * one transaction; REST and GraphQL only translate.
 */
export class Items {
  readonly access: Access;
  readonly #dependencies: ItemsDependencies;
  readonly #origin: string | null;
  readonly #locale: string | undefined;

  /** `origin` is recorded with each write; see `Authorship`. */
  constructor(dependencies: ItemsDependencies, access: Access, origin: string | null = null, locale?: string) {
    this.#locale = locale;
    this.#origin = origin;
    this.#dependencies = dependencies;
    this.access = access;
  }

  /** The same caller, with localized fields in a language, or as maps for `*`. */
  inLocale(locale: string | null | undefined): Items {
    return locale ? new Items(this.#dependencies, this.access, this.#origin, locale) : this;
  }

  async list(slug: string, query: ListQuery = {}): Promise<Row[]> {
    return (await this.read(slug, (reading, collection) => listItems(reading, collection, query, false))).rows;
  }

  /** A list with its cursors. */
  page(slug: string, query: ListQuery = {}): Promise<Page> {
    return this.read(slug, (reading, collection) => listItems(reading, collection, query, true));
  }

  async get(slug: string, id: string): Promise<Row | null> {
    const [row] = await this.read(slug, (reading, collection) => {
      reading.access.require(collection, "read");
      return findItems(reading, collection, [id]);
    });
    return row ?? null;
  }

  /** For following relations: rows that the caller may not read are simply absent. */
  async related(slug: string, ids: readonly string[]): Promise<Map<string, Row>> {
    const rows = await this.read(slug, (reading, collection) => findItems(reading, collection, [...new Set(ids)]));
    return new Map(rows.map((row) => [row.id, row]));
  }

  count(slug: string, query: ItemQuery = {}): Promise<number> {
    return this.read(slug, (reading, collection) =>
      countRows(reading.db, { collection, where: whereOf(reading, collection, query), q: query.q, now: reading.now }),
    );
  }

  aggregate(slug: string, query: AggregateQuery): Promise<AggregateGroup[]> {
    return this.read(slug, (reading, collection) => aggregateItems(reading, collection, query));
  }

  rowAccess(slug: string, id: string): Promise<RowAccess> {
    return this.read(slug, (reading, collection) => rowAccessOf(reading, collection, id));
  }

  async create(slug: string, input: unknown): Promise<Row> {
    const [row] = await this.write(
      slug,
      (writing, collection) => createItems(writing, collection, [input], false),
      BRIEF,
    );
    return row as Row;
  }

  createMany(slug: string, inputs: readonly unknown[]): Promise<Row[]> {
    return this.#writeMany(slug, inputs, (writing, collection) => createItems(writing, collection, inputs, true));
  }

  /** Each input names its row by `id`, and may give the `updatedAt` that it expects. All are written, or none. */
  updateMany(slug: string, inputs: readonly unknown[]): Promise<Row[]> {
    return this.#writeMany(slug, inputs, (writing, collection) => updateItems(writing, collection, inputs));
  }

  deleteMany(slug: string, ids: readonly string[]): Promise<void> {
    return this.#writeMany(slug, ids, (writing, collection) => deleteItems(writing, collection, ids));
  }

  /** Undoes the last delete of each row, with what went with it. */
  restore(slug: string, ids: readonly string[]): Promise<Row[]> {
    return this.#writeMany(slug, ids, (writing, collection) => restoreItems(writing, collection, ids));
  }

  update(slug: string, id: string, input: unknown, precondition?: Precondition): Promise<Row> {
    return this.write(slug, (writing, collection) => updateItem(writing, collection, id, input, precondition), BRIEF);
  }

  delete(slug: string, id: string, precondition?: Precondition): Promise<void> {
    return this.write(slug, (writing, collection) => deleteItems(writing, collection, [id], precondition));
  }

  read<T>(slug: string, work: (reading: Reading, collection: Collection) => Promise<T>): Promise<T> {
    const { database, limits, clock } = this.#dependencies;
    return this.#withCurrentAccess((access) =>
      work(
        { db: database, access, limits, now: clock.now(), language: languageOf(access.workspace, this.#locale) },
        access.collection(slug),
      ),
    );
  }

  /** One transaction. `work` may run more than once, so it must have no other effect. */
  async write<T>(
    slug: string,
    work: (writing: Writing, collection: Collection) => Promise<T>,
    { brief = false } = {},
  ): Promise<T> {
    const { database, limits, clock } = this.#dependencies;
    const result = await this.#withCurrentAccess((access) => {
      const collection = access.collection(slug);
      return database.transaction(
        async (db) => {
          const now = clock.now();
          const by = { actorId: access.caller.user?.id ?? null, at: now, origin: this.#origin };
          const log = new LogWriter(db, access.workspace.version, by);
          const done = await work(
            { db, access, limits, clock, now, log, language: languageOf(access.workspace, this.#locale) },
            collection,
          );
          await log.finish();
          return done;
        },
        { brief },
      );
    });
    this.#dependencies.onWrite();
    return result;
  }

  async #writeMany<T>(
    slug: string,
    { length }: readonly unknown[],
    work: (writing: Writing, collection: Collection) => Promise<T>,
  ): Promise<T> {
    const max = this.#dependencies.limits.rows;
    if (length > max) throw tooLarge({ reason: "too_many_rows", params: { max } });
    return this.write(slug, work);
  }

  /** Work that was overtaken by a change of definitions fails, and is done again under the new ones. */
  async #withCurrentAccess<T>(work: (access: Access) => Promise<T>): Promise<T> {
    const { database, store } = this.#dependencies;
    for (let access = this.access; ;) {
      try {
        return await work(access);
      } catch (error) {
        // After a lost connection nobody knows whether the commit happened, so the work must not be repeated.
        if (error instanceof Failure || database.dialect.troubleOf(error)) throw error;
        const workspace = await store.current();
        if (workspace.version === access.workspace.version) throw error;
        access = Access.of(workspace, access.caller);
      }
    }
  }
}
