import { type Collection, type Field, ID, type Json, type Row, UPDATED_AT, valueIn } from "../../domain/collection.ts";
import { invalid, notFound } from "../../domain/errors/failure.ts";
import { selectRows } from "../db/item-queries.ts";
import { insertRows, updateRows } from "../db/item-writes.ts";
import { entriesOfRow, type Entry, isRowEntry, readLog, type RowEntry, rowEntry, rowsOf } from "../feed/change-log.ts";
import { RowJudge } from "../feed/row-judge.ts";
import { readLoggedValue } from "./logged-value.ts";
import { findItems, isId, withIds } from "./read-items.ts";
import { checkUnique } from "./row-constraints.ts";
import { defaultOf } from "./row-input.ts";
import type { Writing } from "./writing.ts";

interface Former {
  collection: Collection;
  entry: Entry<RowEntry>;
  row: Row;
}

/** Whoever may delete a row as it stood may bring it back, whatever they may create: it returns as it was. */
async function claimDeleted(writing: Writing, collection: Collection, id: string): Promise<Former> {
  const { db, access, now } = writing;
  const [entry] = isId(id) ? await entriesOfRow(db, collection, id, { limit: 1 }) : [];
  const row = entry?.event === "deleted" ? rowsOf(entry, collection).before : undefined;
  const judge = new RowJudge(db, entry ? entry.cursor - entry.step - 1 : 0);
  const may = async (action: "read" | "delete"): Promise<boolean> =>
    row !== undefined && (await judge.judge([access.grant(collection, action).rows], row, now)).includes(true);
  if (!entry || !row || !(await may("read"))) throw notFound({ rowId: id, reason: "row_not_found" });
  if (!(await may("delete"))) throw access.refusal(collection, "delete");
  return { collection, entry, row };
}

/** What the deletes did besides. Dependents were logged before the rows that they point to, in the same transaction. */
async function sideEffectsOf({ db, access }: Writing, roots: readonly Former[]): Promise<Former[]> {
  const ends = new Map<number, number>();
  for (const { entry } of roots) {
    const start = entry.cursor - entry.step;
    ends.set(start, Math.max(entry.cursor, ends.get(start) ?? 0));
  }
  const transactions: Entry[][] = [];
  for (const [start, end] of ends) transactions.push(await readLog(db, start - 1, end));
  return transactions
    .flat()
    .filter(isRowEntry)
    .flatMap((entry) => {
      const collection = access.workspace.collectionById(entry.collectionId);
      const row = collection && rowsOf(entry, collection).before;
      return collection && row ? { collection, entry, row } : [];
    });
}

function keyOf(slug: string | undefined, id: Json): string {
  return JSON.stringify([slug, id]);
}

/** Under today's definition: a field added since takes its default, and a value that no longer fits is refused. */
function revive({ clock, access, now }: Writing, { collection, row, entry }: Former): Row {
  const { defaultLocale } = access.workspace;
  const revived: Row = { ...row, updatedAt: clock.stampAfter(row.updatedAt) };
  for (const field of collection.fields) {
    const value = valueIn(row, field.name) ?? (field.required ? defaultOf(field, now, defaultLocale) : null);
    const parsed = readLoggedValue(value, field, defaultLocale);
    if (parsed.problem) throw invalid({ ...parsed.problem, rowId: entry.rowId });
    revived[field.name] = parsed.value;
  }
  return revived;
}

/** A relation whose target has gone meanwhile ends as it would have, had the row been there. */
async function dropDangling(
  { db, access, now }: Writing,
  collection: Collection,
  rows: Row[],
  back: Set<string>,
): Promise<void> {
  for (const field of collection.fields) {
    const pointing = rows.filter(
      (row) => field.to && row[field.name] !== null && !back.has(keyOf(field.to, row[field.name] ?? null)),
    );
    if (!field.to || pointing.length === 0) continue;
    const where = withIds(pointing.map((row) => row[field.name] as string));
    const found = await selectRows(db, {
      collection: access.collection(field.to),
      where,
      now,
      attributes: [ID],
      lock: "reference",
    });
    const present = new Set<Json | undefined>(found.map(({ row }) => row.id));
    for (const row of pointing.filter((each) => !present.has(each[field.name]))) {
      if (field.onDelete === "set_null") row[field.name] = null;
      else
        throw invalid({
          rowId: row.id,
          field: field.name,
          reason: "related_not_found",
          params: { collection: field.to },
        });
    }
  }
}

/** Points rows at their restored targets again, unless someone has pointed them elsewhere since. */
async function relink(
  { db, clock, log, now }: Writing,
  collection: Collection,
  field: Field,
  cleared: Former[],
): Promise<void> {
  const targets = new Map(cleared.map(({ row }) => [row.id, valueIn(row, field.name)]));
  const found = await selectRows(db, { collection, where: withIds([...targets.keys()]), now, lock: "change" });
  const relinked = found.flatMap(({ row }) => {
    if (valueIn(row, field.name) !== null) return [];
    const after: Row = {
      ...row,
      [field.name]: targets.get(row.id) ?? null,
      updatedAt: clock.stampAfter(row.updatedAt),
    };
    log.push(rowEntry(collection, "updated", after, row));
    return after;
  });
  await updateRows(db, collection, [field, UPDATED_AT], relinked);
}

export async function restoreItems(writing: Writing, from: Collection, ids: readonly string[]): Promise<Row[]> {
  writing.access.require(from, "delete");
  const returning: Former[] = [];
  for (const id of new Set(ids)) returning.push(await claimDeleted(writing, from, id));
  const effects = await sideEffectsOf(writing, returning);
  const back = new Set(returning.map(({ row }) => keyOf(from.slug, row.id)));
  const pointsBack = (row: Row, field: Field): boolean =>
    !!field.to && back.has(keyOf(field.to, valueIn(row, field.name)));
  for (const former of effects.filter(({ entry }) => entry.event === "deleted").reverse()) {
    const { collection, row } = former;
    const cascaded = collection.fields.some((field) => field.onDelete === "cascade" && pointsBack(row, field));
    if (cascaded && back.size < back.add(keyOf(collection.slug, row.id)).size) returning.push(former);
  }

  for (const [collection, formers] of Map.groupBy(returning, (former) => former.collection)) {
    const rows = formers.map((former) => revive(writing, former));
    await dropDangling(writing, collection, rows, back);
    await checkUnique(
      writing,
      collection,
      rows.map((values) => ({ values, unchosen: new Set<string>() })),
    );
    await insertRows(writing.db, collection, rows);
    for (const row of rows) writing.log.push(rowEntry(collection, "created", row));
  }
  const updated = effects.filter(({ entry }) => entry.event === "updated");
  for (const [collection, formers] of Map.groupBy(updated, (former) => former.collection)) {
    for (const field of collection.fields) {
      const cleared = formers.filter(
        ({ entry, row }) => entry.previous?.[field.key] !== undefined && pointsBack(row, field),
      );
      if (cleared.length > 0) await relink(writing, collection, field, cleared);
    }
  }
  return findItems(writing, from, ids);
}
