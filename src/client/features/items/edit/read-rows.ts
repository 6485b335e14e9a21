import type { AnyVariables } from "urql";
import { fromGraphqlError } from "../../../api/graphql-client.ts";
import type { List } from "../list/use-list.ts";
import type { ListedRow } from "../list/window-plan.ts";

const PAGE_SIZE = 1000;

export async function readOnce<Data>({ client }: List, query: string, variables: AnyVariables): Promise<Data> {
  const { data, error } = await client.query<Data>(query, variables, { requestPolicy: "network-only" });
  if (error) throw fromGraphqlError(error);
  return data as Data;
}

/** The rows of the list, page after page, with `overrides` in place of its own variables. */
export async function* readPages(
  list: List,
  query: string,
  overrides: object,
  most = Infinity,
): AsyncGenerator<ListedRow[]> {
  // With an offset, even the first page stays out of the cache.
  let variables = { ...list.query, locale: list.locale, offset: 0, ...overrides } as Record<string, unknown>;
  for (let left = most; left > 0; left -= PAGE_SIZE) {
    const { rows } = await readOnce<{ rows: ListedRow[] }>(list, query, {
      ...variables,
      limit: Math.min(left, PAGE_SIZE),
    });
    yield rows;
    if (rows.length < PAGE_SIZE) return;
    variables = { ...variables, after: rows.at(-1)?._cursor };
  }
}

async function readRows(list: List, overrides: object, most: number): Promise<ListedRow[]> {
  const rows: ListedRow[] = [];
  for await (const page of readPages(list, list.documents.list.query, overrides, most)) rows.push(...page);
  return rows;
}

/** A row and those below it: the ones that the user sees, then as many more as it takes. */
export async function rowsFrom(list: List, top: ListedRow, count: number): Promise<ListedRow[]> {
  const held = list.rows.window?.rows ?? [];
  const at = held.findIndex(({ id }) => id === top.id);
  const seen = at < 0 ? [top] : held.slice(at, at + count);
  return [...seen, ...(await readRows(list, { after: seen.at(-1)?._cursor }, count - seen.length))];
}

/** In the order of the list. */
export async function selectedRows(list: List, most: number): Promise<ListedRow[]> {
  const { selection } = list;
  const held = list.rows.window?.rows.filter(({ id }) => selection.has(id)) ?? [];
  if (held.length === selection.size) return held;
  if (selection.isAll)
    return (await readRows(list, {}, most + selection.ids.size)).filter(({ id }) => selection.has(id));
  const ids = [...selection.ids];
  const rows: ListedRow[] = [];
  for (let at = 0; at < ids.length; at += PAGE_SIZE)
    rows.push(...(await readRows(list, { filter: { id: { _in: ids.slice(at, at + PAGE_SIZE) } } }, PAGE_SIZE)));
  return rows;
}
