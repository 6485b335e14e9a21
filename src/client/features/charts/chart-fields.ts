import { isNumeric } from "../../../domain/field-types/registry.ts";
import type { CollectionView, FieldView } from "../../../domain/wire/collections.ts";
import { targetOf } from "../field-types/relation/related-row.ts";

/** Values of the other types hardly ever repeat. */
const REPEATING_TYPES = new Set<FieldView["type"]>(["text", "integer", "number", "boolean", "date"]);

export function groupingFieldsOf({ fields }: CollectionView, collections: readonly CollectionView[]): FieldView[] {
  return fields.filter(
    (field) => field.can.read && (field.to ? targetOf(field, collections) : REPEATING_TYPES.has(field.type)),
  );
}

/** The field likeliest to make a telling chart. */
export function proposeGrouping(fields: readonly FieldView[]): FieldView | undefined {
  return fields.find(({ choices }) => choices) ?? fields.find(({ to, type }) => to ?? type === "boolean") ?? fields[0];
}

export function measurableFieldsOf({ fields }: CollectionView): FieldView[] {
  return fields.filter((field) => field.can.read && isNumeric(field));
}
