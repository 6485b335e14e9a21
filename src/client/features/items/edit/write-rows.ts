import { findField, isRecord, type Json, type Row, sameValue, valueIn } from "../../../../domain/collection.ts";
import { Failure } from "../../../../domain/errors/failure.ts";
import { ALL_LOCALES, localize } from "../../../../domain/localized.ts";
import { rest } from "../../../api/rest.ts";
import type { Batch, Outcome } from "../bulk/job-store.ts";
import type { List } from "../list/use-list.ts";
import { readLanguages, writtenLanguage } from "./list-wording.ts";

export type Values = Record<string, Json>;

export interface RowEdit {
  id: string;
  /** For a localized field, one text or a map of some languages. */
  values: Values;
  /** What the user saw there. If one of these cells has changed since, the row is left alone. */
  seen?: { updatedAt?: string; values: Values };
}

/** A row that someone else keeps changing is given up on after so many tries. */
const ATTEMPTS = 4;
/** Proxies commonly refuse a request line of 8 kB. */
const LONGEST_ID_LIST = 5000;

/** The rows that still exist, as stored: relations as ids and localized fields in every language. */
async function readStored(slug: string, ids: readonly string[], fields: readonly string[]): Promise<Map<string, Row>> {
  const longest = Math.max(...ids.map((id) => encodeURIComponent(JSON.stringify(id)).length + 3));
  const step = Math.max(1, Math.floor(LONGEST_ID_LIST / longest));
  const rows: Row[] = [];
  for (let at = 0; at < ids.length; at += step) {
    const query = new URLSearchParams({
      filter: JSON.stringify({ id: { _in: ids.slice(at, at + step) } }),
      fields: ["id", "updatedAt", ...fields].join(),
      limit: String(step),
      locale: ALL_LOCALES,
    });
    rows.push(...(await rest<Row[]>("GET", `/items/${slug}?${query}`)));
  }
  return new Map(rows.map((row) => [row.id, row]));
}

function mapValues(values: Values, change: (value: Json, name: string) => Json): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(value, name)]));
}

/** What a row holds in the places that `values` names, in the same shape. */
function counterpart(list: List, row: Row, values: Values): Values {
  return mapValues(values, (value, name) => {
    const stored = valueIn(row, name);
    if (!findField(list.collection, name)?.localized) return stored;
    if (!isRecord(value)) return localize(stored, readLanguages(list));
    return mapValues(value, (_, tag) => localize(stored, [tag]));
  });
}

/** Names the language of each localized text, so that the write and its undoing touch no other. */
function inLanguage(list: List, values: Values): Values {
  return mapValues(values, (value, name) =>
    findField(list.collection, name)?.localized && !isRecord(value) ? { [writtenLanguage(list)]: value } : value,
  );
}

function isOvertaken(error: unknown): boolean {
  return error instanceof Failure && error.details.some(({ reason }) => /^row_(?:changed|not_found)$/.test(reason));
}

/** Writes in one transaction, without replacing what someone else put in the same cells. */
export async function writeRows(
  list: List,
  edits: readonly RowEdit[],
  attempt = 1,
): Promise<Outcome & { rows: Row[] }> {
  const { slug } = list.collection;
  const names = [...new Set(edits.flatMap(({ values }) => Object.keys(values)))];
  const ids = edits.map(({ id }) => id);
  const stored = await readStored(slug, ids, names);
  const writes = edits.flatMap(({ id, values: given, seen }) => {
    const row = stored.get(id);
    if (!row) return [];
    const holds = (values: Values): boolean => sameValue(counterpart(list, row, values), values);
    const values = inLanguage(list, given);
    return !seen || seen.updatedAt === row.updatedAt || holds(seen.values) || holds(values) ? { row, values } : [];
  });
  const body = writes.map(({ row: { id, updatedAt }, values }) => ({ ...values, id, updatedAt }));
  const back = writes.map(({ row, values }) => ({
    id: row.id,
    values: counterpart(list, row, values),
    seen: { values },
  }));
  const skipped = edits.length - writes.length;
  if (writes.length === 0) return { rows: [], done: 0, skipped };
  try {
    const rows = await rest<Row[]>("PATCH", `/items/${slug}?fields=updatedAt`, body);
    return { rows, done: writes.length, skipped, undo: editBatch(list, back) };
  } catch (error) {
    if (attempt < ATTEMPTS && isOvertaken(error)) return writeRows(list, edits, attempt + 1);
    throw error;
  }
}

export function editBatch(list: List, edits: readonly RowEdit[]): Batch {
  return { size: edits.length, run: () => writeRows(list, edits) };
}

export function deleteBatch(list: List, wanted: readonly string[]): Batch {
  const path = `/items/${list.collection.slug}`;
  async function remove(ids: readonly string[]): Promise<Outcome> {
    if (ids.length === 0) return { done: wanted.length, skipped: 0 };
    await rest("DELETE", path, { ids });
    const run = (): Promise<Outcome> =>
      rest("POST", `${path}/restore`, { ids }).then(() => ({ done: ids.length, skipped: 0 }));
    return { done: wanted.length, skipped: 0, undo: { size: ids.length, run } };
  }
  return {
    size: wanted.length,
    run: () =>
      remove(wanted).catch(async (error: unknown) => {
        if (!isOvertaken(error)) throw error;
        // Some are gone already, perhaps along with a row of an earlier batch.
        return remove([...(await readStored(list.collection.slug, wanted, [])).keys()]);
      }),
  };
}

/** An empty cell leaves a new row's field to its default. */
export function createBatch(list: List, rows: readonly Values[]): Batch {
  async function run(): Promise<Outcome> {
    const filled = rows.map((values) =>
      Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)),
    );
    const query = new URLSearchParams({ locale: writtenLanguage(list) });
    const made = await rest<Row[]>("POST", `/items/${list.collection.slug}?${query}`, filled);
    const ids = made.map(({ id }) => id);
    return { done: rows.length, skipped: 0, undo: list.collection.can.delete ? deleteBatch(list, ids) : undefined };
  }
  return { size: rows.length, run };
}
