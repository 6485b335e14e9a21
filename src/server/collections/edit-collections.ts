import { randomBytes } from "node:crypto";
import { canBeTitle, type Collection, type Field, findField } from "../../domain/collection.ts";
import { conflict, invalid, notFound } from "../../domain/errors/failure.ts";
import { ALWAYS } from "../../domain/filter/filter.ts";
import type { Removal } from "../../domain/wire/collections.ts";
import type { Db } from "../db/dialect.ts";
import { addColumns, createItemTable, dropItemTable, lockItemTable } from "../db/item-ddl.ts";
import { renameItemTable, syncIndexes } from "../db/item-ddl.ts";
import { countRows } from "../db/item-queries.ts";
import { parseInput } from "../errors/parse-input.ts";
import { eraseFromLog } from "../feed/change-log.ts";
import type { StoredCollection } from "../workspace/workspace.ts";
import { collectionInput, collectionPatch } from "./collection-input.ts";
import { defineField } from "./define-field.ts";
import { refuseNameClash, singleNameOf } from "./graphql-names.ts";
import type { SchemaEdit } from "./schema-edit.ts";

/** The collection to edit, with writers shut out until the edit ends. */
export async function claimCollection(edit: SchemaEdit, slug: string): Promise<StoredCollection> {
  const collection = edit.find(slug);
  if (!collection) throw notFound({ reason: "collection_not_found", params: { collection: slug } });
  await lockItemTable(edit.trx, collection);
  return collection;
}

function claimSlug(edit: SchemaEdit, slug: string, id: string): Pick<StoredCollection, "slug" | "single"> {
  if (edit.find(slug)) throw conflict({ field: "slug", reason: "name_taken", params: { name: slug } });
  const named = { slug, single: singleNameOf(slug) };
  const others = edit.collections.filter((other) => other.id !== id);
  refuseNameClash(named, others, edit.reservedNames);
  return named;
}

function checkTitleField(titleField: string | null | undefined, fields: Field[]): string | undefined {
  if (titleField == null) return undefined;
  const field = findField({ fields }, titleField);
  if (!field) throw invalid({ field: "titleField", reason: "unknown_field" });
  if (canBeTitle(field)) return titleField;
  throw invalid({ field: "titleField", reason: "option_not_supported", params: { option: "title", type: field.type } });
}

export async function createCollection(edit: SchemaEdit, input: unknown): Promise<StoredCollection> {
  const given = parseInput(collectionInput, input);
  const id = randomBytes(8).toString("hex");
  const named = claimSlug(edit, given.slug, id);
  const fields = given.fields.map((field, at) =>
    defineField(field, {
      key: at + 1,
      siblings: given.fields.slice(0, at),
      hasCollection: (slug) => slug === given.slug || edit.find(slug) !== undefined,
      prefix: `fields.${at}.`,
    }),
  );
  const collection: StoredCollection = {
    id,
    ...named,
    label: given.label ?? undefined,
    ownerScoped: given.ownerScoped,
    titleField: checkTitleField(given.titleField, fields),
    fields,
    nextFieldKey: fields.length + 1,
    reshapedAt: 0,
  };
  await createItemTable(edit.trx, collection);
  for (const field of fields) await addColumns(edit.trx, collection, field);
  await syncIndexes(edit.trx, undefined, collection);
  return edit.put(collection);
}

function reorder(fields: Field[], order: string[]): Field[] {
  const ordered = [...new Set(order)].flatMap((name) => findField({ fields }, name) ?? []);
  if (ordered.length === fields.length && order.length === fields.length) return ordered;
  throw invalid({ field: "fieldOrder", reason: "incomplete_order" });
}

function retarget(collection: StoredCollection, from: string, to: string): StoredCollection {
  if (!collection.fields.some((field) => field.to === from)) return collection;
  return { ...collection, fields: collection.fields.map((field) => (field.to === from ? { ...field, to } : field)) };
}

export async function updateCollection(edit: SchemaEdit, slug: string, input: unknown): Promise<StoredCollection> {
  const before = await claimCollection(edit, slug);
  const patch = parseInput(collectionPatch, input);
  const renamed = patch.slug !== undefined && patch.slug !== slug ? claimSlug(edit, patch.slug, before.id) : undefined;
  const after: StoredCollection = {
    ...before,
    ...renamed,
    label: patch.label === undefined ? before.label : (patch.label ?? undefined),
    ownerScoped: patch.ownerScoped ?? before.ownerScoped,
    titleField: patch.titleField === undefined ? before.titleField : checkTitleField(patch.titleField, before.fields),
    fields: patch.fieldOrder ? reorder(before.fields, patch.fieldOrder) : before.fields,
  };
  if (renamed) await renameItemTable(edit.trx, before, after);
  await syncIndexes(edit.trx, before, after);
  if (after.ownerScoped !== before.ownerScoped) edit.reshape(after);
  edit.put(after);
  if (!renamed) return after;
  for (const collection of edit.collections) edit.put(retarget(collection, slug, after.slug));
  return retarget(after, slug, after.slug);
}

/** What deleting a collection would remove. Refuses while another collection points to it. */
export async function weighCollection(db: Db, collection: Collection, all: readonly Collection[]): Promise<Removal> {
  const holder = all.find((other) => other !== collection && other.fields.some(({ to }) => to === collection.slug));
  if (holder) throw conflict({ reason: "collection_in_use", params: { collection: holder.slug } });
  return { rows: await countRows(db, { collection, where: ALWAYS, now: "" }) };
}

export async function deleteCollection(edit: SchemaEdit, slug: string): Promise<Removal> {
  const collection = await claimCollection(edit, slug);
  const removal = await weighCollection(edit.trx, collection, edit.collections);
  await dropItemTable(edit.trx, collection);
  await eraseFromLog(edit.trx, collection);
  edit.remove(collection);
  return removal;
}
