import { type Collection, type Field, type Row, UPDATED_AT } from "../../domain/collection.ts";
import { conflict } from "../../domain/errors/failure.ts";
import { oneOf } from "../../domain/filter/filter.ts";
import { compareCodePoints } from "../../domain/fold-text.ts";
import { selectRows } from "../db/item-queries.ts";
import { deleteRows, updateRows } from "../db/item-writes.ts";
import { rowEntry } from "../feed/change-log.ts";
import { claimRows, type Precondition, type Writing } from "./writing.ts";

interface Rows {
  collection: Collection;
  rows: Row[];
}

/** Everything that goes with the given rows, in the order found, and the rows left pointing to any of it. */
async function traceDependents(
  writing: Writing,
  first: Rows,
): Promise<{ doomed: Rows[]; left: (Rows & { field: Field })[] }> {
  const { db, access, now } = writing;
  const keyOf = (collection: Collection, row: Row): string => `${collection.id}/${row.id}`;
  const seen = new Set(first.rows.map((row) => keyOf(first.collection, row)));
  const doomed = [first];
  const pointing: (Rows & { field: Field })[] = [];
  for (const target of doomed) {
    const ids = target.rows.map(({ id }) => id);
    for (const collection of access.workspace.collections) {
      for (const field of collection.fields.filter(({ to }) => to === target.collection.slug)) {
        const found = await selectRows(db, { collection, where: oneOf(field, ids), now, lock: "change" });
        const rows = found.map(({ row }) => row).filter((row) => !seen.has(keyOf(collection, row)));
        if (rows.length === 0) continue;
        // The databases find them in different orders.
        rows.sort((a, b) => compareCodePoints(a.id, b.id));
        if (field.onDelete !== "cascade") {
          pointing.push({ collection, field, rows });
          continue;
        }
        for (const row of rows) seen.add(keyOf(collection, row));
        doomed.push({ collection, rows });
      }
    }
  }
  const left = pointing
    .map((group) => ({ ...group, rows: group.rows.filter((row) => !seen.has(keyOf(group.collection, row))) }))
    .filter(({ rows }) => rows.length > 0);
  return { doomed, left };
}

/** What `onDelete` does to other rows is the designer's decision, so it needs no further rule. */
export async function deleteItems(
  writing: Writing,
  from: Collection,
  chosen: readonly string[],
  precondition?: Precondition,
): Promise<void> {
  const claimed = await claimRows(writing, from, chosen, "delete", precondition);
  const { db, log, clock } = writing;
  const { doomed, left } = await traceDependents(writing, { collection: from, rows: claimed.map(({ row }) => row) });
  const holder = left.find(({ field }) => field.onDelete === "restrict");
  if (holder) throw conflict({ reason: "row_in_use", params: { collection: holder.collection.slug } });

  // A row can lose several relations, and each loss must build on the one before.
  const latest = new Map<string, Row>();
  for (const { collection, field, rows } of left) {
    const cleared = rows.map((row) => {
      const before = latest.get(`${collection.id}/${row.id}`) ?? row;
      const after: Row = { ...before, [field.name]: null, updatedAt: clock.stampAfter(before.updatedAt) };
      latest.set(`${collection.id}/${row.id}`, after);
      log.push(rowEntry(collection, "updated", after, before));
      return after;
    });
    await updateRows(db, collection, [field, UPDATED_AT], cleared);
  }
  // Dependents go first, so that a reader of the log never holds a row that points to nothing.
  for (const { collection, rows } of doomed.toReversed()) {
    const ids = rows.map(({ id }) => id);
    await deleteRows(db, collection, ids);
    for (const row of rows) log.push(rowEntry(collection, "deleted", row));
  }
}
