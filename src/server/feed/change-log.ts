import type { Selectable } from "kysely";
import { attributesOf, type Collection, type Json, type Row, sameValue, valueIn } from "../../domain/collection.ts";
import type { Db } from "../db/dialect.ts";
import type { Tables } from "../db/tables.ts";

/** A row's values by field key, so that they outlive a rename; system fields go by name. Nulls may be left out. */
export type LoggedValues = Record<string, Json>;

export interface RowEntry {
  event: "created" | "updated" | "deleted";
  collectionId: string;
  rowId: string;
  /** The whole row: as written, or as it was when deleted. */
  data: LoggedValues;
  /** For an update, the former values of what changed. */
  previous: LoggedValues | null;
}

/** The collection's rows changed all at once, through its definition. */
interface ReshapedEntry {
  event: "reshaped";
  collectionId: string;
}

/** What a role or a user may read has changed, in one collection or in all. */
interface AccessEntry {
  event: "access";
  collectionId: string | null;
  data: { roleId?: string; userId?: string };
}

export interface Authorship {
  actorId: string | null;
  at: string;
  /** Names what wrote on nobody's behalf, such as a flow. */
  origin: string | null;
}

export type NewEntry = RowEntry | ReshapedEntry | AccessEntry;
export type Entry<E extends NewEntry = NewEntry> = E & Authorship & { cursor: number; step: number };

export function isRowEntry(entry: Entry): entry is Entry<RowEntry> {
  return entry.event === "created" || entry.event === "updated" || entry.event === "deleted";
}

function logKeysOf(collection: Collection): [key: string, name: string][] {
  return attributesOf(collection).map((attribute) => [
    "key" in attribute ? String(attribute.key) : attribute.name,
    attribute.name,
  ]);
}

export function rowEntry(collection: Collection, event: RowEntry["event"], row: Row, before?: Row): RowEntry {
  const data: LoggedValues = {};
  const previous: LoggedValues = {};
  for (const [key, name] of logKeysOf(collection)) {
    const value = valueIn(row, name);
    if (value !== null) data[key] = value;
    if (before && !sameValue(value, valueIn(before, name))) previous[key] = valueIn(before, name);
  }
  return { event, collectionId: collection.id, rowId: row.id, data, previous: before ? previous : null };
}

/** The row on either side of an entry, under the collection's present names. */
export function rowsOf(entry: RowEntry, collection: Collection): { before?: Row; after?: Row } {
  const named = (values: LoggedValues): Row =>
    Object.fromEntries(logKeysOf(collection).map(([key, name]) => [name, values[key] ?? null])) as Row;
  if (entry.event === "created") return { after: named(entry.data) };
  if (entry.event === "deleted") return { before: named(entry.data) };
  return { before: named({ ...entry.data, ...entry.previous }), after: named(entry.data) };
}

export function decodeEntry(row: Selectable<Tables["dragoman_changes"]>): Entry {
  return { ...row, data: JSON.parse(row.data ?? "null"), previous: JSON.parse(row.previous ?? "null") } as Entry;
}

/** The entries with `after < cursor <= upTo`, oldest first. */
export async function readLog({ kysely }: Db, after: number, upTo: number): Promise<Entry[]> {
  const rows = await kysely
    .selectFrom("dragoman_changes")
    .selectAll()
    .where("cursor", ">", after)
    .where("cursor", "<=", upTo)
    .orderBy("cursor")
    .execute();
  return rows.map(decodeEntry);
}

export async function nextEntryOfRow(
  { kysely }: Db,
  collection: Collection,
  rowId: string,
  after: number,
): Promise<Entry<RowEntry> | undefined> {
  const row = await kysely
    .selectFrom("dragoman_changes")
    .selectAll()
    .where("collectionId", "=", collection.id)
    .where("rowId", "=", rowId)
    .where("cursor", ">", after)
    .orderBy("cursor")
    .limit(1)
    .executeTakeFirst();
  return row && (decodeEntry(row) as Entry<RowEntry>);
}

/** A deleted collection's rows do not live on in the log. Its entries stay, empty, so that cursors keep no gaps. */
export async function eraseFromLog({ kysely }: Db, { id }: Collection): Promise<void> {
  await kysely
    .updateTable("dragoman_changes")
    .set({ event: "reshaped", rowId: null, data: null, previous: null })
    .where("collectionId", "=", id)
    .execute();
}

/** A row's entries, newest first. */
export async function entriesOfRow(
  { kysely }: Db,
  collection: Collection,
  rowId: string,
  { before = Number.MAX_SAFE_INTEGER, limit }: { before?: number; limit: number },
): Promise<Entry<RowEntry>[]> {
  const rows = await kysely
    .selectFrom("dragoman_changes")
    .selectAll()
    .where("collectionId", "=", collection.id)
    .where("rowId", "=", rowId)
    .where("cursor", "<", before)
    .orderBy("cursor", "desc")
    .limit(limit)
    .execute();
  return rows.map(decodeEntry) as Entry<RowEntry>[];
}
