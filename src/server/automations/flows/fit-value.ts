import type { Field, Json } from "../../../domain/collection.ts";
import { convertValue } from "../../../domain/field-types/check-value.ts";
import type { Parsed } from "../../../domain/field-types/field-type.ts";

/** What a template gave, as a value of a field: "12" fits a number and 12 fits a text, but nothing is rounded or cut. */
export function fitValue(value: Json, field: Field): Parsed<Json> {
  return convertValue(value, typeof value === "string" ? "text" : "json", field);
}
