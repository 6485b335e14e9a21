import { Access } from "../access/access.ts";
import type { ItemsDependencies } from "../items/items.ts";
import { languageOf } from "../items/language.ts";
import type { Writing } from "../items/writing.ts";
import type { TakenNames } from "./graphql-names.ts";
import { SchemaEdit } from "./schema-edit.ts";

/** Runs an admin's edits of the definitions. */
export class Designer {
  readonly #dependencies: ItemsDependencies;
  readonly #reservedNames: readonly TakenNames[];

  constructor(dependencies: ItemsDependencies, reservedNames: readonly TakenNames[]) {
    this.#reservedNames = reservedNames;
    this.#dependencies = dependencies;
  }

  /** `writing` adds rows under the definitions as edited so far, so that a collection and its rows come together. */
  edit<T>(admin: Access, work: (edit: SchemaEdit, writing: () => Writing) => Promise<T>): Promise<T> {
    if (!admin.admin) admin.requireAdmin();
    const { store, clock, limits } = this.#dependencies;
    return store.change(async (db, workspace) => {
      const edit = new SchemaEdit(db, workspace, clock.now(), admin.caller.user?.id ?? null, this.#reservedNames);
      const { now, log } = edit;
      const result = await work(edit, () => ({
        db,
        access: Access.of(edit.workspace, admin.caller),
        limits,
        clock,
        now,
        log,
        language: languageOf(workspace),
      }));
      await edit.finish();
      return result;
    });
  }
}
