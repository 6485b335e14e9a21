import type { Collection, Field, FieldInput, Label } from "../collection.ts";
import type { Action } from "./access.ts";

/** The names that a collection has in the GraphQL schema. */
export interface GraphqlNames {
  type: string;
  input: string;
  list: string;
  single: string;
  aggregate: string;
  create: string;
  update: string;
  delete: string;
  changed: string;
}

export interface FieldView extends Field {
  /** Whether any rule grants it; a row's own verdict is `RowAccess`. */
  can: Record<Exclude<Action, "delete">, boolean>;
}

/** A collection as `GET /api/collections` shows it to one caller: fields that no rule grants are left out. */
export interface CollectionView extends Collection {
  fields: FieldView[];
  graphql: GraphqlNames;
  can: Record<Action, boolean>;
}

export interface CollectionInput {
  slug: string;
  label?: Label;
  ownerScoped?: boolean;
  titleField?: string;
  fields?: FieldInput[];
}

/** `PATCH /api/collections/<slug>/fields/<name>`. Null clears an option. */
export type FieldPatch = { [Option in keyof FieldInput]?: FieldInput[Option] | null };

/** What a `DELETE` of a collection or a field removes; with `?dryRun=true`, what it would. */
export interface Removal {
  /** The collection's rows, or the rows that hold a value in the field. */
  rows: number;
}
