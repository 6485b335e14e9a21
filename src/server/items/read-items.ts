import { attributesOf, type Collection, ID, type Row } from "../../domain/collection.ts";
import { badRequest, notFound } from "../../domain/errors/failure.ts";
import { id as idType } from "../../domain/field-types/id.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import { allOf, type Filter, oneOf } from "../../domain/filter/filter.ts";
import { parseFilter } from "../../domain/filter/parse-filter.ts";
import { parseSort } from "../../domain/filter/parse-sort.ts";
import type { FilterLimits } from "../../domain/filter/scope.ts";
import { searchFilter } from "../../domain/filter/search.ts";
import type { Action, RowAccess } from "../../domain/wire/access.ts";
import type { Access } from "../access/access.ts";
import type { Db } from "../db/dialect.ts";
import { selectPage } from "../db/item-pages.ts";
import { type FoundRow, type RowSelection, selectRows } from "../db/item-queries.ts";
import { inLanguage, type Language } from "./language.ts";
import { decodeCursor, encodeCursor, END_CURSOR } from "./page-cursor.ts";

export interface ItemLimits {
  rows: number;
  filter: FilterLimits;
}

/** One caller, reading from the database or within a transaction. */
export interface Reading {
  db: Db;
  access: Access;
  limits: ItemLimits;
  now: string;
  language: Language;
}

export interface ItemQuery {
  filter?: unknown;
  q?: string;
}

export interface ListQuery extends ItemQuery {
  sort?: string;
  limit?: number;
  offset?: number;
  /** A row's cursor: the page starts after it, or ends before it. `before: "end"` is the last page. */
  after?: string;
  before?: string;
  /** The fields that are needed; `id` always comes. Default: all that the caller may read. */
  fields?: readonly string[];
}

export const DEFAULT_PAGE_SIZE = 50;

/** Text that no row could have as its id is kept from the database, which might choke on it. */
export function isId(id: string): boolean {
  return !idType.parse(id).problem;
}

export function withIds(ids: readonly string[]): Filter {
  return oneOf(ID, ids.filter(isId));
}

/** The readable rows that a query selects. */
export function whereOf(
  { access, limits, language: { fallbacks } }: Pick<Reading, "access" | "limits" | "language">,
  collection: Collection,
  { filter, q }: ItemQuery,
): Filter {
  const grant = access.require(collection, "read");
  const searched = (q ? collection.fields : [])
    .filter((field) => typeOf(field).prose && grant.names(field.name))
    .map((field) => ({
      attribute: field.localized ? { ...field, fallbacks } : field,
      visible: grant.rowsWith(field.name),
    }));
  return allOf(
    grant.rows,
    parseFilter(filter, collection, access.scope(limits.filter, fallbacks)),
    searchFilter(q, searched),
  );
}

export function checkCount(field: string, value: number, max: number): number {
  if (!Number.isInteger(value)) throw badRequest({ field, reason: "wrong_type", params: { expected: "integer" } });
  if (value < 0) throw badRequest({ field, reason: "too_small", params: { min: 0 } });
  if (value > max) throw badRequest({ field, reason: "too_large", params: { max } });
  return value;
}

/** The part of a selection that fetches what the caller may see, and the step that hides the rest. */
function visiblePart(
  { access, now, language }: Reading,
  collection: Collection,
  fields?: readonly string[],
): [Pick<RowSelection, "collection" | "now" | "attributes" | "tests">, (found: FoundRow) => Row] {
  const grant = access.grant(collection, "read");
  const attributes = attributesOf(collection).filter(
    ({ name }) => name === ID.name || (grant.names(name) && (fields?.includes(name) ?? true)),
  );
  return [
    { collection, now, attributes, tests: grant.conditions },
    ({ row, verdicts }) => inLanguage(grant.unrestricted ? row : grant.project(row, verdicts), collection, language),
  ];
}

export interface Page {
  rows: Row[];
  /** One for each row, if asked for. */
  cursors: string[];
  /** Pass it as `after` for the next page; null once a page comes short. */
  next: string | null;
}

export async function listItems(
  reading: Reading,
  collection: Collection,
  query: ListQuery,
  positions: boolean,
): Promise<Page> {
  const { access, limits, language } = reading;
  const { after, before } = query;
  const where = whereOf(reading, collection, query);
  const sort = parseSort(query.sort, collection, access.scope(limits.filter, language.fallbacks));
  const limit = checkCount("limit", query.limit ?? Math.min(DEFAULT_PAGE_SIZE, limits.rows), limits.rows);
  const offset = checkCount("offset", query.offset ?? 0, Number.MAX_SAFE_INTEGER);
  if (after && before) throw badRequest({ field: "before", reason: "invalid_cursor" });
  const cursor = after || (before === END_CURSOR ? undefined : before);
  const from = cursor ? decodeCursor(sort, cursor, after ? "after" : "before") : undefined;
  const [selection, show] = visiblePart(reading, collection, query.fields);
  const found = await selectPage(reading.db, {
    ...selection,
    where,
    q: query.q,
    sort,
    limit,
    offset,
    from,
    backward: !!before,
    positions,
  });
  const cursors = positions ? found.map(({ position }) => encodeCursor(sort, position)) : [];
  const more = before ? before !== END_CURSOR : found.length === limit;
  return { rows: found.map(show), cursors, next: more ? (cursors.at(-1) ?? null) : null };
}

/** Those of the rows that the caller may read: with no rule at all, none. */
export async function findItems(reading: Reading, collection: Collection, ids: readonly string[]): Promise<Row[]> {
  const where = allOf(reading.access.grant(collection, "read").rows, withIds(ids));
  const [selection, show] = visiblePart(reading, collection);
  return (await selectRows(reading.db, { ...selection, where })).map(show);
}

/** For each action, which of its rules' conditions hold for a row. */
export type Verdicts<A extends Action> = Record<A, boolean[]>;

/** Whole rows, each judged by the caller's rules for several actions, in one statement. */
export async function judgeRows<A extends Action>(
  { db, access, now }: Reading,
  selection: Omit<RowSelection, "now" | "tests">,
  actions: readonly A[],
): Promise<{ row: Row; verdicts: Verdicts<A> }[]> {
  const conditions = actions.map((action) => access.grant(selection.collection, action).conditions);
  const found = await selectRows(db, { ...selection, now, tests: conditions.flat() });
  return found.map(({ row, verdicts }) => {
    const byAction = actions.map((action, at) => [action, verdicts.splice(0, conditions[at]?.length)]);
    return { row, verdicts: Object.fromEntries(byAction) as Verdicts<A> };
  });
}

export async function rowAccessOf(reading: Reading, collection: Collection, id: string): Promise<RowAccess> {
  const { access } = reading;
  const where = allOf(access.require(collection, "read").rows, withIds([id]));
  const [found] = await judgeRows(reading, { collection, where, attributes: [ID] }, ["read", "update", "delete"]);
  if (!found) throw notFound({ reason: "row_not_found" });
  const granted = (action: "read" | "update"): string[] =>
    collection.fields
      .map(({ name }) => name)
      .filter((name) => access.grant(collection, action).allows(name, found.verdicts[action]));
  return { read: granted("read"), update: granted("update"), delete: found.verdicts.delete.includes(true) };
}
