import { type Field, isRecord, type Json } from "../../domain/collection.ts";
import type { Parsed } from "../../domain/field-types/field-type.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import { carryValue } from "../../domain/localized.ts";

/** A value from the log as the field would hold it today. The log does not say what type the field had then. */
export function readLoggedValue(value: Json, field: Field, defaultLocale: string): Parsed<Json> {
  const { storage, prose } = typeOf(field);
  const wasLocalized =
    prose === true && isRecord(value) && Object.values(value).every((text) => typeof text === "string");
  const type = wasLocalized || storage === "json" ? field.type : "json";
  return carryValue(value, { type, localized: wasLocalized }, field, defaultLocale);
}
