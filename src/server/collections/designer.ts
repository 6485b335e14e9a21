import type { Collection } from "../../domain/collection.ts";
import { Access } from "../access/access.ts";
import { createItems } from "../items/create-items.ts";
import type { ItemsDependencies } from "../items/items.ts";
import { SchemaEdit } from "./schema-edit.ts";

/** Adds rows to a collection within the edit that made it, so that both come to be or neither does. */
export type Fill = (collection: Collection, rows: readonly unknown[]) => Promise<void>;

/** Runs an admin's edits of the definitions. */
export class Designer {
  readonly #dependencies: ItemsDependencies;

  constructor(dependencies: ItemsDependencies) {
    this.#dependencies = dependencies;
  }

  edit<T>(admin: Access, work: (edit: SchemaEdit, fill: Fill) => Promise<T>): Promise<T> {
    const { id } = admin.requireAdmin();
    const { store, clock, limits } = this.#dependencies;
    return store.change(async (db, workspace) => {
      const edit = new SchemaEdit(db, workspace, clock.now());
      const result = await work(edit, async (collection, rows) => {
        const access = Access.of(edit.workspace, admin.caller);
        await createItems({ db, access, limits, clock, now: edit.now, entries: edit.entries }, collection, rows, true);
      });
      await edit.finish(id);
      return result;
    });
  }
}
