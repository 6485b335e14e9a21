import { setImmediate as nextTurn } from "node:timers/promises";
import { type Collection, type Field, ID, isRecord, type Json, sameValue, valueIn } from "../../domain/collection.ts";
import { conflict, invalid } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import type { Parsed } from "../../domain/field-types/field-type.ts";
import { carryValue } from "../../domain/localized.ts";
import { scanRows, selectRows } from "../db/item-queries.ts";
import { updateRows } from "../db/item-writes.ts";
import { withIds } from "../items/read-items.ts";
import { defaultOf } from "../items/row-input.ts";
import type { SchemaEdit } from "./schema-edit.ts";

const ROWS_NAMED = 20;

export interface Refit {
  collection: Collection;
  /** The field that holds the values now; undefined for a new one. */
  from: Field | undefined;
  /** The definition that every value must meet. */
  to: Field;
  /** Where the values go, if that is not the column they are in. */
  into?: Field;
  /** Lets a field that is no longer localized keep only its default language. */
  discardTranslations?: boolean;
}

function hasTranslations(stored: Json, defaultLocale: string): boolean {
  return isRecord(stored) && Object.keys(stored).some((tag) => tag !== defaultLocale);
}

async function existingIds(edit: SchemaEdit, slug: string, ids: string[]): Promise<Set<Json>> {
  const collection = edit.find(slug);
  if (!collection) return new Set();
  const selection = { collection, where: withIds(ids), now: edit.now, attributes: [ID], lock: "reference" } as const;
  return new Set((await selectRows(edit.trx, selection)).map(({ row }) => row.id));
}

/**
 * Makes every row meet a field's new definition, or refuses with the rows that do not. An empty value takes the
 * default where the field is new or has become required. Says whether it wrote anything.
 */
export async function refitRows(
  edit: SchemaEdit,
  { collection, from, to, into, discardTranslations }: Refit,
): Promise<boolean> {
  const fallback = !from || to.required ? defaultOf(to, edit.now, edit.defaultLocale) : null;
  const destination = into ?? to;
  const seen = new Set<Json>();
  const problems: Problem[] = [];
  let count = 0;
  let translated = 0;
  let wrote = false;

  for await (const rows of scanRows(edit.trx, collection, from ? [ID, from] : [ID])) {
    const converted = rows.map((row): { id: string; stored: Json; parsed: Parsed<Json> } => {
      const stored = from ? valueIn(row, from.name) : null;
      if (from?.localized && !to.localized && hasTranslations(stored, edit.defaultLocale)) translated++;
      const parsed = carryValue(stored ?? fallback, stored === null ? to : (from ?? to), to, edit.defaultLocale);
      return { id: row.id, stored, parsed };
    });
    const pointed = converted.flatMap(({ parsed }) =>
      !parsed.problem && typeof parsed.value === "string" ? parsed.value : [],
    );
    const targets = to.to ? await existingIds(edit, to.to, pointed) : undefined;

    function problemOf(value: Json): Problem | undefined {
      if (value === null) return undefined;
      if (targets && !targets.has(value)) return { reason: "related_not_found", params: { collection: to.to ?? "" } };
      if (!to.unique) return undefined;
      return seen.size === seen.add(value).size ? { reason: "not_unique" } : undefined;
    }

    const updates: Record<string, Json>[] = [];
    for (const { id, stored, parsed } of converted) {
      const problem = parsed.problem ?? problemOf(parsed.value);
      if (problem && ++count <= ROWS_NAMED) problems.push({ ...problem, field: to.name, rowId: id });
      if (!parsed.problem && !sameValue(parsed.value, into ? null : stored))
        updates.push({ id, [destination.name]: parsed.value });
    }
    if (count === 0) await updateRows(edit.trx, collection, [destination], updates);
    wrote ||= updates.length > 0;
    // SQLite answers synchronously, so without a pause a large table would hold up every other caller.
    await nextTurn();
  }
  if (translated > 0 && !discardTranslations)
    throw conflict({ field: "localized", reason: "would_lose_translations", params: { count: translated } });
  if (count > 0) throw invalid({ reason: "rows_do_not_fit", params: { count } }, ...problems);
  return wrote;
}
