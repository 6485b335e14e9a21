import { sql } from "kysely";
import { type Collection, titleFieldOf, valueIn } from "../../domain/collection.ts";
import { localize } from "../../domain/localized.ts";
import type { Activity } from "../../domain/wire/teamwork.ts";
import { decodeEntry, type Entry, type RowEntry } from "../feed/change-log.ts";
import type { Items } from "../items/items.ts";
import { languageOf } from "../items/language.ts";
import { peopleOf } from "../users/people.ts";
import { lastSeen } from "./row-history.ts";
import { changesBetween, headingOf, type Looking, visibleVersions } from "./visible-versions.ts";

export const ROW_EVENTS = ["created", "updated", "deleted"] as const;

const SHOWN = 30;
/** How far back to look for them: a caller with narrow rules must not set off a walk through the whole log. */
const MAX_EXAMINED = 300;
const MAX_SCANNED = 100_000;

export interface ActivityQuery {
  collections: readonly Collection[];
  event?: RowEntry["event"];
  /** The end of the log. */
  cursor: number;
}

async function entryBefore(
  { db }: Looking,
  query: ActivityQuery,
  before: number,
): Promise<Entry<RowEntry> | undefined> {
  const ids = query.collections.map(({ id }) => id);
  const row = await db.kysely
    .selectFrom("dragoman_changes")
    .selectAll()
    .where("cursor", "<", before)
    .where("cursor", ">=", before - MAX_SCANNED)
    // The concatenation keeps the planner on the cursor's order and off the index by collection.
    .where(sql<boolean>`${db.dialect.isIn(sql`("collectionId" || '')`, ids, "text")}`)
    .where("event", "in", query.event ? [query.event] : ROW_EVENTS)
    .orderBy("cursor", "desc")
    .limit(1)
    .executeTakeFirst();
  return row && (decodeEntry(row) as Entry<RowEntry>);
}

/** Where the run of like entries that ends with this one begins. It is sought by halving, since an import is long. */
async function startOfRun({ db }: Looking, entry: Entry<RowEntry>): Promise<number> {
  let [low, high] = [entry.cursor - entry.step, entry.cursor];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const other = await db.kysely
      .selectFrom("dragoman_changes")
      .select("collectionId")
      .where("cursor", "=", middle)
      .executeTakeFirst();
    if (other?.collectionId === entry.collectionId) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** The latest writes that the caller may know of. For those who read a whole collection, one write is one line. */
export async function recentActivity(looking: Looking, items: Items, query: ActivityQuery): Promise<Activity[]> {
  const { workspace } = looking.access;
  const found: {
    entry: Entry<RowEntry>;
    line: Pick<Activity, "collection" | "rowId" | "title" | "fields" | "more">;
  }[] = [];
  let before = query.cursor + 1;
  for (let examined = 0; examined < MAX_EXAMINED && found.length < SHOWN; examined++) {
    const entry = await entryBefore(looking, query, before);
    const collection = entry && workspace.collectionById(entry.collectionId);
    if (!entry || !collection) break;
    const grouped = !query.event && looking.access.grant(collection, "read").unrestricted;
    before = grouped ? await startOfRun(looking, entry) : entry.cursor;
    const versions = await visibleVersions(looking, collection, entry);
    const version = versions.after ?? versions.before;
    const today = version && (await lastSeen(looking, items, collection, entry.rowId));
    if (!today || today.createdAt !== version.createdAt) continue;
    const changes =
      entry.event === "updated" ? changesBetween(versions, today, collection, workspace.defaultLocale) : [];
    if (entry.event === "updated" && changes.length === 0) continue;
    const title = localize(
      valueIn(today, titleFieldOf(collection)?.name ?? ""),
      languageOf(workspace, looking.access.caller.user?.locale).fallbacks,
    );
    const fields = changes.map(({ field }) => field);
    found.push({
      entry,
      line: { collection: collection.slug, rowId: entry.rowId, title, fields, more: entry.cursor - before },
    });
  }
  const personOf = await peopleOf(
    looking.db,
    found.map(({ entry }) => entry.actorId),
  );
  return found.map(({ entry, line }) => ({ ...headingOf(entry, personOf), ...line }));
}

/**
 * How many rows were written between each pair of neighbouring instants. Where the caller reads only part of a
 * collection, only their own writes count, since any other number would tell of what they cannot see.
 */
export async function countActivity(
  { db, access }: Looking,
  collections: readonly Collection[],
  bounds: readonly string[],
): Promise<number[]> {
  const idsWhere = (whole: boolean): string[] =>
    collections.filter((collection) => access.grant(collection, "read").unrestricted === whole).map(({ id }) => id);
  const within = (ids: string[]): unknown => db.dialect.isIn(sql`("collectionId" || '')`, ids, "text");
  const own =
    idsWhere(false).length > 0
      ? sql`or (${within(idsWhere(false))} and "actorId" = ${access.caller.user?.id ?? ""})`
      : sql``;
  const counts: number[] = [];
  for (const [at, end] of bounds.slice(1).entries()) {
    const { rows } = await sql<{ count: number }>`select count(*) as count from dragoman_changes
      where "at" >= ${bounds[at]} and "at" < ${end} and "rowId" is not null and (${within(idsWhere(true))} ${own})`.execute(
      db.kysely,
    );
    counts.push(rows[0]?.count ?? 0);
  }
  return counts;
}
