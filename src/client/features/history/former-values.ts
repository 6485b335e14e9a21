import { type Field, findField, isRecord, type Json, valueIn } from "../../../domain/collection.ts";
import type { FieldChange, HistoryEntry } from "../../../domain/wire/teamwork.ts";

/** One field's change, or for a localized field the change in one language. */
export interface ChangeLine extends Omit<FieldChange, "field"> {
  field: Field;
  locale?: string;
}

function textsOf(value: Json | undefined): Record<string, Json> {
  return isRecord(value) ? value : {};
}

export function changeLines({ changes }: HistoryEntry, collection: { fields: Field[] }): ChangeLine[] {
  return changes.flatMap(({ field: name, from, to, stale }): ChangeLine[] => {
    const field = findField(collection, name);
    if (!field) return [];
    if (!field.localized || stale) return [{ field, from, to, stale }];
    const inLocale = (value: Json | undefined, locale: string): Json | undefined =>
      value === undefined ? undefined : valueIn(textsOf(value), locale);
    return Object.keys({ ...textsOf(from), ...textsOf(to) })
      .map((locale) => ({ field, locale, from: inLocale(from, locale), to: inLocale(to, locale) }))
      .filter((line) => line.from !== line.to);
  });
}

/**
 * What to write to take back these entries, given newest first. Undefined unless all of it is known, still valid and
 * writable: half a revert would make a row that never was.
 */
export function formerValues(
  entries: readonly HistoryEntry[],
  collection: { fields: Field[] },
  writable: readonly string[],
): Record<string, Json> | undefined {
  const updates = entries.filter(({ event }) => event === "updated");
  const values: Record<string, Json> = {};
  for (const { field, locale, from, stale } of updates.flatMap((entry) => changeLines(entry, collection))) {
    if (from === undefined || stale || !writable.includes(field.name)) return undefined;
    // Languages that are not named stay as they are, and null removes one.
    values[field.name] = locale ? { ...textsOf(valueIn(values, field.name)), [locale]: from } : from;
  }
  return Object.keys(values).length > 0 ? values : undefined;
}
