import { sql } from "kysely";
import { type Attribute, type Collection, CREATED_AT, isRecord, type Json } from "../../domain/collection.ts";
import { OWNER_ID, UPDATED_AT } from "../../domain/collection.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import { foldText } from "../../domain/fold-text.ts";
import type { Dialect, Sql } from "./dialect.ts";

// How a collection lies in its table. `$` marks our own columns, since no field name can hold one.

const SYSTEM_COLUMNS = new Map([
  [CREATED_AT.name, "created_at"],
  [UPDATED_AT.name, "updated_at"],
  [OWNER_ID.name, "owner_id"],
]);
/** Names that one of the databases has its own use for. */
const TAKEN = new Set(["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid", "rowid"]);

export function tableName({ slug }: Pick<Collection, "slug">): string {
  return `items_${slug}`;
}

export function tableOf(collection: Pick<Collection, "slug">): Sql {
  return sql.id(tableName(collection));
}

export function columnName({ name }: Attribute): string {
  return SYSTEM_COLUMNS.get(name) ?? (TAKEN.has(name) ? `${name}$` : name);
}

/** Human text has a second column without case or accents; it is ordered and searched by that one. */
export function orderColumnName(attribute: Attribute): string {
  return typeOf(attribute).prose ? `${attribute.name}$fold` : columnName(attribute);
}

export function columnNames(attribute: Attribute): string[] {
  return typeOf(attribute).prose ? [columnName(attribute), orderColumnName(attribute)] : [columnName(attribute)];
}

export function encodeValue(value: Json, attribute: Attribute, dialect: Dialect): unknown {
  if (value === null) return null;
  if (typeof value === "object" || typeOf(attribute).storage === "json") return JSON.stringify(value);
  return typeof value === "boolean" ? dialect.encodeBoolean(value) : value;
}

/** One value for each of `columnNames`. */
export function encodeColumns(value: Json, attribute: Attribute, dialect: Dialect): unknown[] {
  if (!typeOf(attribute).prose) return [encodeValue(value, attribute, dialect)];
  if (isRecord(value)) {
    const folded = Object.entries(value).map(([tag, text]) => [tag, foldText(text as string)]);
    return [JSON.stringify(value), JSON.stringify(Object.fromEntries(folded))];
  }
  return [value, typeof value === "string" ? foldText(value) : null];
}

export type Decoder = (stored: unknown) => Json;

export function decoderOf(attribute: Attribute): Decoder {
  switch (attribute.localized && !attribute.fallbacks ? "json" : typeOf(attribute).storage) {
    case "json":
      return (stored) => (typeof stored === "string" ? (JSON.parse(stored) as Json) : null);
    case "boolean":
      return (stored) => (stored === null ? null : Boolean(stored));
    case "timestamp":
      return (stored) => (stored instanceof Date ? stored.toISOString() : (stored as Json));
    default:
      return (stored) => stored as Json;
  }
}
