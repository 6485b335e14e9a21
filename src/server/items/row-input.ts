import { type Collection, findAttribute, findField, ID, isRecord, type Json } from "../../domain/collection.ts";
import { type Field, valueIn } from "../../domain/collection.ts";
import { forbidden } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import { checkValue } from "../../domain/field-types/check-value.ts";
import type { Parsed } from "../../domain/field-types/field-type.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import { writeLocalized } from "../../domain/localized.ts";
import type { Grant } from "../access/grant.ts";
import type { Language } from "./language.ts";

export interface RowInput {
  /** The fields that the caller gave, in their stored spelling, and a new row's id if it gave one. */
  values: Record<string, Json>;
  problems: Problem[];
}

function checkField(field: Field, given: unknown, stored: Json, { locale, all }: Language): Parsed<Json> {
  return field.localized && !(all && given === null)
    ? writeLocalized(field, stored, given, locale)
    : checkValue(field, given);
}

/**
 * Checks what a caller sent for one row. A system field may repeat its value in `system`, so that a row that was
 * read can be sent back; a row without an id in `system` is new, and may be given one.
 */
export function readRowInput(
  input: unknown,
  collection: Collection,
  grant: Grant,
  system: Readonly<Record<string, Json>>,
  language: Language,
): RowInput {
  if (!isRecord(input)) return { values: {}, problems: [{ reason: "wrong_type", params: { expected: "object" } }] };
  const result: RowInput = { values: {}, problems: [] };
  for (const [name, given] of Object.entries(input)) {
    if (given === undefined) continue;
    const attribute = findAttribute(collection, name);
    const field = findField(collection, name);
    if (!attribute) {
      result.problems.push({ field: name, reason: "unknown_field" });
    } else if (field || (attribute === ID && given !== null && !(ID.name in system))) {
      if (!grant.names(name)) throw forbidden({ field: name, reason: "field_forbidden" });
      const parsed = field ? checkField(field, given, valueIn(system, name), language) : typeOf(ID).parse(given);
      if (parsed.problem) result.problems.push({ ...parsed.problem, field: name });
      else result.values[name] = parsed.value;
    } else if (given !== valueIn(system, attribute.name)) {
      result.problems.push({ field: name, reason: "read_only" });
    }
  }
  return result;
}

export function defaultOf(field: Field, now: string, defaultLocale: string): Json {
  if (field.localized && field.default !== undefined) return { [defaultLocale]: field.default };
  return field.type === "timestamp" && field.default === "$now" ? now : (field.default ?? null);
}
