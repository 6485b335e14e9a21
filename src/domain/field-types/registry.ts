import type { Attribute, FieldTypeName } from "../collection.ts";
import { boolean } from "./boolean.ts";
import { date } from "./date.ts";
import type { FieldType } from "./field-type.ts";
import { id } from "./id.ts";
import { integer } from "./integer.ts";
import { json } from "./json.ts";
import { longtext } from "./longtext.ts";
import { number } from "./number.ts";
import { relation } from "./relation.ts";
import { text } from "./text.ts";
import { timestamp } from "./timestamp.ts";
import { uuid } from "./uuid.ts";

export const FIELD_TYPES: Record<FieldTypeName, FieldType> = {
  text,
  longtext,
  integer,
  number,
  boolean,
  date,
  timestamp,
  uuid,
  json,
  relation,
};

export const FIELD_TYPE_NAMES = Object.keys(FIELD_TYPES) as FieldTypeName[];

export function typeOf({ type }: Pick<Attribute, "type">): FieldType {
  return type === "id" ? id : FIELD_TYPES[type];
}

export function isNumeric(attribute: Pick<Attribute, "type">): boolean {
  const { storage } = typeOf(attribute);
  return storage === "integer" || storage === "real";
}
