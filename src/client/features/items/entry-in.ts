import { type FieldInput, type Row, valueIn } from "../../../domain/collection.ts";
import { typeOf } from "../../../domain/field-types/registry.ts";
import type { Entry } from "../field-types/field-presenter.ts";
import { presenterOf } from "../field-types/presenters.ts";

export const EMPTY_ENTRY: Entry = { value: null };

/** A field of a row that was read with `rowDocuments`. */
export function entryIn(row: Row, field: FieldInput): Entry {
  const selected = valueIn(row, field.name);
  if (selected === null) return EMPTY_ENTRY;
  const entry = presenterOf(field).read?.(selected) ?? { value: selected };
  // For a moment after a field's type changes, the rows on screen still hold values of the old one.
  return typeOf(field).parse(entry.value).problem ? EMPTY_ENTRY : entry;
}
