import type { Collection, Row } from "../../domain/collection.ts";
import { notFound } from "../../domain/errors/failure.ts";
import { ALL_LOCALES } from "../../domain/localized.ts";
import type { HistoryEntry } from "../../domain/wire/teamwork.ts";
import { entriesOfRow } from "../feed/change-log.ts";
import type { Items } from "../items/items.ts";
import { isId } from "../items/read-items.ts";
import { peopleOf } from "../users/people.ts";
import { changesBetween, headingOf, type Looking, visibleVersions } from "./visible-versions.ts";

const PAGE_SIZE = 50;

/** The row as the caller sees it now or, if it is deleted, as they would have seen it last. */
export async function lastSeen(
  looking: Looking,
  items: Items,
  collection: Collection,
  id: string,
): Promise<Row | undefined> {
  const present = await items.inLocale(ALL_LOCALES).get(collection.slug, id);
  if (present || !isId(id)) return present ?? undefined;
  const [last] = await entriesOfRow(looking.db, collection, id, { limit: 1 });
  return last?.event === "deleted" ? (await visibleVersions(looking, collection, last)).before : undefined;
}

/** A value shows only if the caller may read its field both on the row today and on the version that held it. */
export async function rowHistory(
  looking: Looking,
  items: Items,
  collection: Collection,
  { id, before }: { id: string; before?: number },
): Promise<{ data: HistoryEntry[]; meta: { next: string | null } }> {
  const { db, access } = looking;
  const today = await lastSeen(looking, items, collection, id);
  if (!today) throw notFound({ reason: "row_not_found" });
  const data: HistoryEntry[] = [];
  // Pages are counted in visible entries, so that their edges say nothing of hidden ones.
  for (let from = before; ;) {
    const entries = await entriesOfRow(db, collection, id, { before: from, limit: PAGE_SIZE });
    const personOf = await peopleOf(
      db,
      entries.map(({ actorId }) => actorId),
    );
    for (const entry of entries) {
      const versions = await visibleVersions(looking, collection, entry);
      const sameRow = (versions.after ?? versions.before)?.createdAt === today.createdAt;
      const changes = changesBetween(versions, today, collection, access.workspace.defaultLocale);
      if (!sameRow || (entry.event === "updated" && changes.length === 0)) continue;
      if (data.length === PAGE_SIZE) return { data, meta: { next: data.at(-1)?.cursor ?? null } };
      data.push({ ...headingOf(entry, personOf), changes });
    }
    if (entries.length < PAGE_SIZE) return { data, meta: { next: null } };
    from = entries.at(-1)?.cursor;
  }
}
