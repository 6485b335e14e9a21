import { canBeTitle, type Field, findField, type Json, sameValue } from "../../domain/collection.ts";
import { invalid, notFound } from "../../domain/errors/failure.ts";
import { convertValue } from "../../domain/field-types/check-value.ts";
import { isNumeric, typeOf } from "../../domain/field-types/registry.ts";
import type { Removal } from "../../domain/wire/collections.ts";
import type { Db } from "../db/dialect.ts";
import { addColumns, dropColumns, renameColumns, syncIndexes } from "../db/item-ddl.ts";
import { countRows } from "../db/item-queries.ts";
import { parseInput } from "../errors/parse-input.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { fieldInput, fieldPatch, type GivenField, MAX_FIELDS } from "./collection-input.ts";
import { defineField, FIELD_OPTIONS } from "./define-field.ts";
import { claimCollection } from "./edit-collections.ts";
import { refitRows } from "./refit-rows.ts";
import type { SchemaEdit } from "./schema-edit.ts";

const CONSTRAINTS = ["required", "unique", "indexed", "min", "max", "choices"] as const;

function fieldOf(collection: StoredCollection, name: string): Field {
  const field = findField(collection, name);
  if (!field) throw notFound({ field: name, reason: "unknown_field" });
  return field;
}

function without(collection: StoredCollection, field: Field): StoredCollection {
  return { ...collection, fields: collection.fields.filter((other) => other !== field) };
}

function define(edit: SchemaEdit, given: GivenField, key: number, siblings: Field[]): Field {
  return defineField(given, { key, siblings, hasCollection: (slug) => edit.find(slug) !== undefined });
}

export async function addField(edit: SchemaEdit, slug: string, input: unknown): Promise<StoredCollection> {
  const before = await claimCollection(edit, slug);
  const given = parseInput(fieldInput, input);
  if (before.fields.length >= MAX_FIELDS) throw invalid({ reason: "too_many_fields", params: { max: MAX_FIELDS } });
  const field = define(edit, given, before.nextFieldKey, before.fields);
  const after = { ...before, fields: [...before.fields, field], nextFieldKey: field.key + 1 };
  await addColumns(edit.trx, after, field);
  const needsValues = field.required || field.default !== undefined;
  if (needsValues && (await refitRows(edit, { collection: after, from: undefined, to: field }))) edit.reshape(after);
  await syncIndexes(edit.trx, before, after);
  return edit.put(after);
}

/** The options of a field that still make sense once `patch` is applied. */
function optionsToKeep({ key: _key, ...field }: Field, patch: Partial<GivenField>): GivenField {
  const kept: GivenField = { ...field };
  // It was only the default, which a required relation cannot have.
  if (patch.required && field.onDelete === "set_null") kept.onDelete = null;
  const { type = field.type } = patch;
  if (type === field.type) return kept;
  const [was, will] = [typeOf(field), typeOf({ type })];
  const convert = (value: Json): Json => {
    const parsed = convertValue(value, field.type, { name: field.name, type });
    return parsed.problem ? null : parsed.value;
  };
  // A length is no bound for a value, nor a number for a date.
  if (was.storage !== will.storage && !(isNumeric(field) && isNumeric({ type }))) kept.min = kept.max = null;
  if (!will.prose) kept.localized = null;
  kept.default = convert(field.default ?? null);
  kept.choices = field.choices?.flatMap((choice) => (convert(choice) as string | number | null) ?? []);
  for (const option of FIELD_OPTIONS) if (!will.options.includes(option)) kept[option] = null;
  return kept;
}

export async function updateField(
  edit: SchemaEdit,
  slug: string,
  name: string,
  input: unknown,
  discardTranslations: boolean,
): Promise<StoredCollection> {
  const { trx } = edit;
  const before = await claimCollection(edit, slug);
  const from = fieldOf(before, name);
  const patch = parseInput(fieldPatch, input);
  const rest = without(before, from);
  const to = define(edit, { ...optionsToKeep(from, patch), ...patch }, from.key, rest.fields);
  const after = {
    ...before,
    titleField: before.titleField === name ? (canBeTitle(to) ? to.name : undefined) : before.titleField,
    fields: before.fields.map((field) => (field === from ? to : field)),
  };

  if (to.type !== from.type || to.to !== from.to || to.localized !== from.localized) {
    const into = { ...to, name: "$converted" };
    await addColumns(trx, before, into);
    await refitRows(edit, { collection: before, from, to, into, discardTranslations });
    await syncIndexes(trx, before, rest);
    await dropColumns(trx, before, from);
    await renameColumns(trx, before, into, to.name);
    await syncIndexes(trx, rest, after);
    edit.reshape(after);
  } else {
    if (to.name !== name) await renameColumns(trx, before, from, to.name);
    const tightened = CONSTRAINTS.some(
      (option) => to[option] !== undefined && !sameValue(to[option], from[option] ?? null),
    );
    const filled = tightened && (await refitRows(edit, { collection: after, from: { ...from, name: to.name }, to }));
    await syncIndexes(trx, before, after);
    if (filled || to.name !== name) edit.reshape(after);
  }
  if (to.name !== name) edit.rename = { collectionId: before.id, from: name, to: to.name };
  return edit.put(after);
}

/** What deleting a field would remove. */
export async function weighField(db: Db, collection: StoredCollection, name: string): Promise<Removal> {
  const where = { kind: "present", attribute: fieldOf(collection, name) } as const;
  return { rows: await countRows(db, { collection, where, now: "" }) };
}

export async function deleteField(edit: SchemaEdit, slug: string, name: string): Promise<Removal> {
  const before = await claimCollection(edit, slug);
  const field = fieldOf(before, name);
  const removal = await weighField(edit.trx, before, name);
  const after = { ...without(before, field), titleField: before.titleField === name ? undefined : before.titleField };
  await syncIndexes(edit.trx, before, after);
  await dropColumns(edit.trx, before, field);
  edit.reshape(edit.put(after));
  return removal;
}
