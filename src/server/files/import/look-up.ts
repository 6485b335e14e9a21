import { type Attribute, type Collection, ID, type Json } from "../../../domain/collection.ts";
import { allOf, oneOf, type Scalar } from "../../../domain/filter/filter.ts";
import { localize } from "../../../domain/localized.ts";
import { selectRows } from "../../db/item-queries.ts";
import type { Reading } from "../../items/read-items.ts";

/** The ids of the rows that hold each value, among those on which the caller may read it. */
export async function idsByValue(
  { db, access, now, language: { fallbacks } }: Reading,
  collection: Collection,
  by: Attribute,
  values: readonly (Json | undefined)[],
): Promise<Map<Json | undefined, string[]>> {
  const ids = new Map<Json | undefined, string[]>();
  const wanted = [...new Set(values)].filter((value) => value != null) as Scalar[];
  if (wanted.length === 0) return ids;
  const grant = access.grant(collection, "read");
  const where = allOf(grant.rows, grant.rowsWith(by.name), oneOf(by.localized ? { ...by, fallbacks } : by, wanted));
  for (const { row } of await selectRows(db, { collection, where, now, attributes: by === ID ? [ID] : [ID, by] })) {
    const value = localize(row[by.name] ?? null, fallbacks);
    // Two are enough to know that a value does not name one row.
    ids.set(value, [row.id, ...(ids.get(value)?.slice(0, 1) ?? [])]);
  }
  return ids;
}
