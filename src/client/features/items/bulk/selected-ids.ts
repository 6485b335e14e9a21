import { readPages } from "../edit/read-rows.ts";
import type { List } from "../list/use-list.ts";

/** All are found before any is changed: a change could move a row out of the filter, or make a flow add another. */
export async function selectedIds(list: List, signal: AbortSignal): Promise<string[]> {
  const { selection, collection } = list;
  if (!selection.isAll) return [...selection.ids];
  const query = `query RowIds($filter: JSON, $q: String, $limit: Int, $offset: Int, $after: String, $locale: String) {
    rows: ${collection.graphql.list}(
      filter: $filter, q: $q, sort: "id", limit: $limit, offset: $offset, after: $after, locale: $locale
    ) { id _cursor }
  }`;
  const ids: string[] = [];
  for await (const rows of readPages(list, query, { sort: undefined })) {
    signal.throwIfAborted();
    ids.push(...rows.map(({ id }) => id).filter(selection.has));
  }
  return ids;
}
