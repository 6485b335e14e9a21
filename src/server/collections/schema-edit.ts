import type { FieldRename } from "../../domain/filter/rename-field.ts";
import { updateRules } from "../access/update-rules.ts";
import { updateAutomations } from "../automations/update-automations.ts";
import type { Db } from "../db/dialect.ts";
import { LogWriter } from "../feed/log-writer.ts";
import { updateViews } from "../views/update-views.ts";
import type { SchemaFollower } from "../workspace/schema-follower.ts";
import { type StoredCollection, Workspace } from "../workspace/workspace.ts";
import type { TakenNames } from "./graphql-names.ts";

const FOLLOWERS: readonly SchemaFollower[] = [updateRules, updateViews, updateAutomations];

/** One change to the definitions. Tables, definitions, rules and the log change in its transaction, or none do. */
export class SchemaEdit {
  readonly trx: Db;
  readonly now: string;
  readonly log: LogWriter;
  /** The GraphQL names that extensions use. */
  readonly reservedNames: readonly TakenNames[];
  rename: FieldRename | undefined;
  readonly #before: Workspace;
  readonly #collections: Map<string, StoredCollection>;
  readonly #reshaped = new Set<string>();

  constructor(trx: Db, before: Workspace, now: string, actorId: string | null, reservedNames: readonly TakenNames[]) {
    this.reservedNames = reservedNames;
    this.log = new LogWriter(trx, before.version, { actorId, at: now, origin: null });
    this.trx = trx;
    this.now = now;
    this.#before = before;
    this.#collections = new Map(before.collections.map((collection) => [collection.id, collection]));
  }

  get collections(): StoredCollection[] {
    return [...this.#collections.values()];
  }

  /** The definitions as they stand so far. */
  get workspace(): Workspace {
    const { version, roles, rules, settings } = this.#before;
    return new Workspace({ version, roles, rules, settings, collections: this.collections });
  }

  get defaultLocale(): string {
    return this.#before.defaultLocale;
  }

  find(slug: string): StoredCollection | undefined {
    return this.collections.find((collection) => collection.slug === slug);
  }

  put(collection: StoredCollection): StoredCollection {
    this.#collections.set(collection.id, collection);
    return collection;
  }

  remove({ id }: StoredCollection): void {
    this.#collections.delete(id);
  }

  /** The collection's existing rows now read differently, so its subscribers must read them afresh. */
  reshape({ id }: StoredCollection): void {
    this.#reshaped.add(id);
  }

  async finish(): Promise<void> {
    const { trx } = this;
    const before = this.#before;
    const table = "dragoman_collections";
    for (const { id } of before.collections.filter((collection) => !this.#collections.has(collection.id))) {
      await trx.kysely.deleteFrom(table).where("id", "=", id).execute();
    }
    const positions = await trx.kysely.selectFrom(table).select("position").execute();
    const last = Math.max(0, ...positions.map(({ position }) => position));
    for (const [at, collection] of this.collections.entries()) {
      if (collection === before.collectionById(collection.id)) continue;
      const { id, slug, reshapedAt, ...rest } = collection;
      const definition = JSON.stringify(rest);
      await trx.kysely
        .insertInto(table)
        .values({ id, slug, definition, reshapedAt, position: last + at + 1 })
        .onConflict((conflict) => conflict.column("id").doUpdateSet({ slug, definition }))
        .execute();
    }
    for (const follow of FOLLOWERS) await follow(trx, { before, after: this.workspace, rename: this.rename });
    await this.log.finish();
    for (const collectionId of this.#reshaped) {
      this.log.push({ event: "reshaped", collectionId });
      const reshapedAt = await this.log.finish();
      await trx.kysely.updateTable(table).set({ reshapedAt }).where("id", "=", collectionId).execute();
    }
  }
}
