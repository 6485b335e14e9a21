import type { FieldInput, FieldTypeName, Json } from "../collection.ts";
import type { Parsed } from "./field-type.ts";
import { isNumeric, typeOf } from "./registry.ts";

/** Checks one value against everything its field demands that needs no database. */
export function checkValue(field: FieldInput, input: unknown): Parsed<Json> {
  const type = typeOf(field);
  if (input === null || input === undefined || (field.required && type.prose && input === "")) {
    return field.required ? { problem: { field: field.name, reason: "required" } } : { value: null };
  }
  const parsed = type.parse(input);
  if (parsed.problem) return { problem: { ...parsed.problem, field: field.name } };
  const { value } = parsed;
  if (field.choices && !field.choices.some((choice) => choice === value)) {
    return { problem: { field: field.name, reason: "not_a_choice", params: { choices: field.choices } } };
  }
  const problem = type.checkBounds?.(value, field);
  return problem ? { problem: { ...problem, field: field.name } } : parsed;
}

/** Carries a stored value over to a field that may have another type. Nothing is rounded or cut: it fits or fails. */
export function convertValue(value: Json, from: FieldTypeName, field: FieldInput): Parsed<Json> {
  if (value === null || from === field.type) return checkValue(field, value);
  const type = typeOf(field);
  if (typeof value === "boolean" && isNumeric(field)) return checkValue(field, Number(value));
  const text = typeof value === "string" ? value : JSON.stringify(value);
  if (type.storage === "json" && typeof value !== "string") return checkValue(field, value);
  if (!type.prose && text.trim() === "") return checkValue(field, null);
  return checkValue(field, type.fromText ? type.fromText(text) : text);
}
