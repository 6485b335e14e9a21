/** What a list shows. It lives in the URL, where a default is left out. */
export interface ListView {
  q?: string | undefined;
  /** JSON text, as the API takes it. */
  filter?: string | undefined;
  /** As the API takes it: paths between commas, with `-` in front for descending. */
  sort?: string | undefined;
  /** See `column-layout.ts`. */
  columns?: string | undefined;
  /** The chart shows while this is set; empty leaves the field to the chart. */
  groupBy?: string | undefined;
  /** The id of the saved view that the rest started from. */
  view?: string | undefined;
}

export function parseListView({ q, filter, sort, columns, groupBy, view }: Record<string, unknown>): ListView {
  const text = (value: unknown): string | undefined => (typeof value === "string" && value !== "" ? value : undefined);
  return {
    q: text(q),
    filter: text(filter),
    sort: text(sort),
    columns: text(columns),
    groupBy: groupBy === "" ? "" : text(groupBy),
    view: text(view),
  };
}
