/** What a list shows. It lives in the URL, where a default is left out. */
export interface ListView {
  q?: string | undefined;
  /** As the API takes it: a path, with `-` in front for descending. */
  sort?: string | undefined;
  /** From 1. */
  page?: number | undefined;
}

// Keeps the offset within GraphQL's 32-bit Int.
const LAST_PAGE = 10_000_000;

export function parseListView({ q, sort, page }: Record<string, unknown>): ListView {
  const number = Number(page);
  return {
    q: typeof q === "string" && q !== "" ? q : undefined,
    sort: typeof sort === "string" && sort !== "" ? sort : undefined,
    page: Number.isInteger(number) && number > 1 && number <= LAST_PAGE ? number : undefined,
  };
}

export function sortDirection(sort: string | undefined, path: string): "ascending" | "descending" | undefined {
  if (sort === path) return "ascending";
  return sort === `-${path}` ? "descending" : undefined;
}

/** Pressing a heading goes from ascending to descending to the default order. */
export function nextSort(sort: string | undefined, path: string): string | undefined {
  if (sort === path) return `-${path}`;
  return sort === `-${path}` ? undefined : path;
}
