import { type FieldInput, isRecord, type Json, titleFieldOf } from "../../../../domain/collection.ts";
import { typeOf } from "../../../../domain/field-types/registry.ts";
import type { CollectionView, FieldView } from "../../../../domain/wire/collections.ts";
import type { Entry } from "../field-presenter.ts";

/** Undefined when the caller may read nothing of that collection. */
export function targetOf(field: FieldInput, collections: readonly CollectionView[]): CollectionView | undefined {
  return collections.find(({ slug, can }) => slug === field.to && can.read);
}

export function canNameRows(field: FieldInput): boolean {
  return !field.to && typeOf(field).storage !== "json";
}

/** The title field, if the caller may read it and its value can stand as a name. */
export function namingFieldOf(collection: CollectionView | undefined): FieldView | undefined {
  const field = collection && titleFieldOf(collection);
  return field?.can.read && canNameRows(field) ? field : undefined;
}

/** Enough of a row to name it. */
export function referenceSelection(collection: CollectionView | undefined): string {
  const title = namingFieldOf(collection);
  return title ? `{ id title: ${title.name} }` : "{ id }";
}

export function readReference(selected: Json): Entry & { value: string | null } {
  if (!isRecord(selected) || typeof selected.id !== "string") return { value: null };
  const { id, title = null } = selected;
  return { value: id, text: (typeof title === "object" ? "" : String(title)) || id };
}
