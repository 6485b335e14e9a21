export interface SortKey {
  path: string;
  descending: boolean;
}

export function parseSortKeys(sort: string | undefined): SortKey[] {
  const terms = (sort ?? "").split(",").filter(Boolean);
  const keys = terms.map((term) => ({ path: term.replace(/^-/, ""), descending: term.startsWith("-") }));
  return keys.filter(({ path }, at) => keys.findIndex((key) => key.path === path) === at);
}

export function formatSortKeys(keys: readonly SortKey[]): string | undefined {
  return keys.map(({ path, descending }) => (descending ? `-${path}` : path)).join() || undefined;
}

/** Pressing a heading goes from ascending to descending to unsorted. `keepsOthers` leaves the other keys in place. */
export function nextSort(keys: readonly SortKey[], path: string, keepsOthers: boolean): SortKey[] {
  const kept = keys.filter((key) => keepsOthers || key.path === path);
  if (!kept.some((key) => key.path === path)) return [...kept, { path, descending: false }];
  return kept.flatMap((key) => (key.path !== path ? key : key.descending ? [] : { path, descending: true }));
}
