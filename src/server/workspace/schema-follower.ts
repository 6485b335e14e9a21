import type { FieldRename } from "../../domain/filter/rename-field.ts";
import type { Db } from "../db/dialect.ts";
import type { Workspace } from "./workspace.ts";

/** What became of the definitions in one edit, for whatever else names collections and fields. */
export interface SchemaEdited {
  before: Workspace;
  after: Workspace;
  rename?: FieldRename;
}

/** Brings one kind of stored thing in line with an edit, in its transaction, or throws to refuse the edit. */
export type SchemaFollower = (trx: Db, edited: SchemaEdited) => Promise<void>;
