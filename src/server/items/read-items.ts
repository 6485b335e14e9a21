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
import { type RowSelection, selectRows } from "../db/item-queries.ts";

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
}

export interface ItemQuery {
  filter?: unknown;
  q?: string;
}

export interface ListQuery extends ItemQuery {
  sort?: string;
  limit?: number;
  offset?: number;
  /** The fields that are needed; `id` always comes. Default: all that the caller may read. */
  fields?: readonly string[];
}

export const DEFAULT_PAGE_SIZE = 50;

export function withIds(ids: readonly string[]): Filter {
  return oneOf(
    ID,
    ids.filter((id) => !idType.parse(id).problem),
  );
}

/** The readable rows that a query selects. */
export function whereOf(
  { access, limits }: Pick<Reading, "access" | "limits">,
  collection: Collection,
  { filter, q }: ItemQuery,
): Filter {
  const grant = access.require(collection, "read");
  const searched = (q ? collection.fields : [])
    .filter((field) => typeOf(field).prose && grant.names(field.name))
    .map((field) => ({ attribute: field, visible: grant.rowsWith(field.name) }));
  return allOf(grant.rows, parseFilter(filter, collection, access.scope(limits.filter)), searchFilter(q, searched));
}

export function checkCount(field: string, value: number, max: number): number {
  if (!Number.isInteger(value)) throw badRequest({ field, reason: "wrong_type", params: { expected: "integer" } });
  if (value < 0) throw badRequest({ field, reason: "too_small", params: { min: 0 } });
  if (value > max) throw badRequest({ field, reason: "too_large", params: { max } });
  return value;
}

async function selectVisible(
  { db, access, now }: Reading,
  selection: Omit<RowSelection, "now">,
  fields?: readonly string[],
): Promise<Row[]> {
  const grant = access.grant(selection.collection, "read");
  const attributes = attributesOf(selection.collection).filter(
    ({ name }) => name === ID.name || (grant.names(name) && (fields?.includes(name) ?? true)),
  );
  const found = await selectRows(db, { ...selection, now, attributes, tests: grant.conditions });
  return found.map(({ row, verdicts }) => (grant.unrestricted ? row : grant.project(row, verdicts)));
}

export function listItems(reading: Reading, collection: Collection, query: ListQuery): Promise<Row[]> {
  const { access, limits } = reading;
  const selection = {
    collection,
    where: whereOf(reading, collection, query),
    sort: parseSort(query.sort, collection, access.scope(limits.filter)),
    limit: checkCount("limit", query.limit ?? Math.min(DEFAULT_PAGE_SIZE, limits.rows), limits.rows),
    offset: checkCount("offset", query.offset ?? 0, Number.MAX_SAFE_INTEGER),
  };
  return selectVisible(reading, selection, query.fields);
}

/** Those of the rows that the caller may read: with no rule at all, none. */
export function findItems(reading: Reading, collection: Collection, ids: readonly string[]): Promise<Row[]> {
  const where = allOf(reading.access.grant(collection, "read").rows, withIds(ids));
  return selectVisible(reading, { collection, where });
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
