export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type FieldTypeName =
  "text" | "longtext" | "integer" | "number" | "boolean" | "date" | "timestamp" | "uuid" | "json" | "relation";

/** One text for everyone, or a text per locale tag. */
export type Label = string | Record<string, string>;

export type OnDelete = "set_null" | "cascade" | "restrict";

/** Anything a row holds a value for: a user's field, or a system field such as `createdAt`. */
export interface Attribute {
  name: string;
  type: FieldTypeName | "id";
  /** The slug that a relation points to. */
  to?: string;
  /** Holds a text for each language; see `localized.ts`. */
  localized?: boolean;
  /** In a parsed filter or sort, the languages in which a localized field is read, best first. */
  fallbacks?: readonly string[];
}

/** A field as it is declared. */
export interface FieldInput extends Omit<Attribute, "fallbacks"> {
  type: FieldTypeName;
  label?: Label;
  required?: boolean;
  unique?: boolean;
  indexed?: boolean;
  /** Used when a creator gives no value. A timestamp also takes `$now`. */
  default?: Json;
  /** A length for text; a value for numbers, dates and timestamps. */
  min?: number | string;
  max?: number | string;
  choices?: (string | number)[];
  /** What people see for a choice, by the choice as a string. */
  choiceLabels?: Record<string, Label>;
  onDelete?: OnDelete;
}

export interface Field extends FieldInput {
  /** Outlives a rename and is never reused in its collection; the change log and the indexes go by it. */
  key: number;
}

export interface Collection {
  /** Outlives a rename. */
  id: string;
  slug: string;
  label?: Label;
  ownerScoped: boolean;
  /** The field that names a row to people; see `titleFieldOf`. */
  titleField?: string;
  fields: Field[];
}

export interface Row {
  id: string;
  createdAt: string;
  updatedAt: string;
  [field: string]: Json;
}

export const MAX_NAME_LENGTH = 48;
export const NAME_PATTERN: RegExp = /^[a-z][a-z0-9_]*$/;

export const ID: Attribute = { name: "id", type: "id" };
export const CREATED_AT: Attribute = { name: "createdAt", type: "timestamp" };
export const UPDATED_AT: Attribute = { name: "updatedAt", type: "timestamp" };
export const OWNER_ID: Attribute = { name: "ownerId", type: "id" };

const SYSTEM_BY_SPELLING = new Map<string, Attribute>([
  ["id", ID],
  ["createdAt", CREATED_AT],
  ["created_at", CREATED_AT],
  ["updatedAt", UPDATED_AT],
  ["updated_at", UPDATED_AT],
  ["ownerId", OWNER_ID],
  ["owner_id", OWNER_ID],
]);

export function isSystemName(name: string): boolean {
  return SYSTEM_BY_SPELLING.has(name);
}

export function systemAttributesOf(collection: Pick<Collection, "ownerScoped">): Attribute[] {
  return collection.ownerScoped ? [ID, CREATED_AT, UPDATED_AT, OWNER_ID] : [ID, CREATED_AT, UPDATED_AT];
}

/** System attributes around the fields, in the order that rows are returned in. */
export function attributesOf(collection: Collection): Attribute[] {
  return [ID, ...collection.fields, ...systemAttributesOf(collection).slice(1)];
}

export function findField<F extends Field>(collection: { fields: F[] }, name: string): F | undefined {
  return collection.fields.find((field) => field.name === name);
}

/** A field by its name, or a system field by either spelling. */
export function findAttribute(collection: Collection, name: string): Attribute | undefined {
  const system = SYSTEM_BY_SPELLING.get(name);
  if (system === OWNER_ID && !collection.ownerScoped) return undefined;
  return system ?? findField(collection, name);
}

export function canBeTitle({ type }: Pick<Field, "type">): boolean {
  return type !== "relation" && type !== "json";
}

/** The chosen title field, else the first text field. Without either, a row goes by its id. */
export function titleFieldOf<F extends Field>(collection: { titleField?: string; fields: F[] }): F | undefined {
  return findField(collection, collection.titleField ?? "") ?? collection.fields.find(({ type }) => type === "text");
}

/** Reads a value safely: `constructor` is a valid field name, and every plain object inherits one. */
export function valueIn<V>(values: Readonly<Record<string, V>>, name: string): V | null {
  return Object.hasOwn(values, name) ? (values[name] ?? null) : null;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function sameValue(a: Json, b: Json): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}
