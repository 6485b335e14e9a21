import { type Collection, findAttribute } from "../../domain/collection.ts";
import { succeeds } from "../../domain/errors/failure.ts";
import { renameInFilter, renameInPath } from "../../domain/filter/rename-field.ts";
import { resolveOrderedPath } from "../../domain/filter/parse-sort.ts";
import type { ViewState } from "../../domain/wire/teamwork.ts";
import { ruleScope } from "../access/access.ts";
import type { Db } from "../db/dialect.ts";
import type { SchemaEdited } from "../workspace/schema-follower.ts";

function follow(state: ViewState, collection: Collection, { before, after, rename }: SchemaEdited): ViewState {
  const former = before.collectionById(collection.id);
  const renamed = (path: string): string => (rename ? renameInPath(path, former, rename, before).path : path);
  const isOrdered = (path: string): boolean =>
    succeeds(() => resolveOrderedPath(path, collection, ruleScope(after, null)));
  const sort = state.sort?.split(",").map((term) => term.replace(/[\w.]+/, renamed));
  const groupBy = state.groupBy && renamed(state.groupBy);
  return {
    ...state,
    // A condition on a deleted field stays, and shows as an error: dropping it would quietly change which rows match.
    filter: rename && state.filter ? renameInFilter(state.filter, former, rename, before) : state.filter,
    sort: sort?.filter((term) => isOrdered(term.trim().replace(/^[-+]/, ""))).join() || undefined,
    columns: state.columns
      ?.map((column) => ({ ...column, name: renamed(column.name) }))
      .filter(({ name }) => findAttribute(collection, name)),
    groupBy: groupBy && isOrdered(groupBy) ? groupBy : undefined,
  };
}

/** Saved views follow a renamed field and forget a deleted one. */
export async function updateViews({ kysely }: Db, edited: SchemaEdited): Promise<void> {
  for (const view of await kysely.selectFrom("dragoman_views").selectAll().execute()) {
    const collection = edited.after.collectionById(view.collectionId);
    const state = collection && JSON.stringify(follow(JSON.parse(view.state) as ViewState, collection, edited));
    if (state && state !== view.state)
      await kysely.updateTable("dragoman_views").set({ state }).where("id", "=", view.id).execute();
  }
}
