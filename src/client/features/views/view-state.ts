import type { Json } from "../../../domain/collection.ts";
import type { SavedView, ViewState } from "../../../domain/wire/teamwork.ts";
import { formatLayout, parseLayout } from "../items/list/column-layout.ts";
import type { ListView } from "../items/list/list-view.ts";
import type { List } from "../items/list/use-list.ts";

export function stateOf({ view, query: { filter, sort, q } }: List): ViewState {
  return { filter: filter as Json | undefined, sort, q, columns: parseLayout(view.columns), groupBy: view.groupBy };
}

/** The URL spells out the whole view, so that a link also works for someone with whom the view is not shared. */
export function searchOf({ id, state }: Partial<Pick<SavedView, "id" | "state">>): ListView {
  return {
    q: state?.q || undefined,
    filter: state?.filter ? JSON.stringify(state.filter) : undefined,
    sort: state?.sort || undefined,
    columns: formatLayout(state?.columns),
    groupBy: state?.groupBy,
    view: id,
  };
}

export function differsFrom(list: List, { state }: SavedView): boolean {
  return JSON.stringify(searchOf({ state })) !== JSON.stringify(searchOf({ state: stateOf(list) }));
}
