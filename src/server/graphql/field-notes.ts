import type { Access } from "../access/access.ts";

/** What a field of the schema says about itself, under `extensions.dragoman`, for the checks before execution. */
export interface FieldNotes {
  /** Of resolving it once, apart from what is selected in it. Default: 1. */
  cost?: number;
  /** How many times its selection will be resolved. Default: once. */
  times?(args: Record<string, unknown>): number;
  /** On a query for rows, or a relation: the collection that its rows come from. */
  rowsOf?: string;
  /** Throws if the caller may not name it. */
  check?(access: Access): void;
}

declare module "graphql" {
  // oxlint-disable-next-line no-unused-vars -- the parameters must repeat those of the declaration being extended
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    dragoman?: FieldNotes;
  }
}

/** Reading a table, or writing to one, weighs as much as many fields. */
export const COSTS = { scan: 1000, write: 200, lookup: 20 };
