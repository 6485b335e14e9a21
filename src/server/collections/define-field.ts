import { type Field, type FieldInput, isSystemName, type Json } from "../../domain/collection.ts";
import { conflict, invalid } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import { checkValue } from "../../domain/field-types/check-value.ts";
import type { FieldOption, Parsed } from "../../domain/field-types/field-type.ts";
import { integer } from "../../domain/field-types/integer.ts";
import { typeOf } from "../../domain/field-types/registry.ts";
import type { GivenField } from "./collection-input.ts";

export const FIELD_OPTIONS: readonly FieldOption[] = [
  "unique",
  "indexed",
  "default",
  "min",
  "max",
  "choices",
  "to",
  "onDelete",
];

export interface FieldSetting {
  key: number;
  siblings: readonly Pick<Field, "name">[];
  hasCollection(slug: string): boolean;
  /** Where the field stands in the request, such as `fields.2.`. */
  prefix?: string;
}

/** Checks a field's options against its type and each other, and gives the definition to store. */
export function defineField(given: GivenField, { key, siblings, prefix = "", ...schema }: FieldSetting): Field {
  const at = (option: string, problem: Problem): Problem => ({ ...problem, field: prefix + option });
  function take<T>(option: string, parsed: Parsed<T>): T {
    if (parsed.problem) throw invalid(at(option, parsed.problem));
    return parsed.value;
  }

  const { name } = given;
  if (isSystemName(name)) throw invalid(at("name", { reason: "reserved_name", params: { name } }));
  if (siblings.some((sibling) => sibling.name === name)) {
    throw conflict(at("name", { reason: "name_taken", params: { name } }));
  }
  const set = Object.entries(given).filter(
    ([option, value]) => value != null && (value !== false || option === "default"),
  );
  const field = { key, ...(Object.fromEntries(set) as unknown as FieldInput) };
  const type = typeOf(field);
  if (field.choices?.length === 0) delete field.choices;
  const option = FIELD_OPTIONS.find((each) => field[each] !== undefined && !type.options.includes(each));
  if (option) throw invalid(at(option, { reason: "option_not_supported", params: { option, type: field.type } }));

  if (field.localized && !type.prose) {
    throw invalid(
      at("localized", { reason: "option_not_supported", params: { option: "localized", type: field.type } }),
    );
  }
  const clashing = (["unique", "indexed", "choices"] as const).find((each) => field.localized && field[each]);
  if (clashing) throw invalid(at(clashing, { reason: "not_when_localized" }));

  for (const end of ["min", "max"] as const) {
    if (field[end] === undefined) continue;
    const value = take(end, (type.prose ? integer : type).parse(field[end])) as number | string;
    if (type.prose && Number(value) < 0) throw invalid(at(end, { reason: "too_small", params: { min: 0 } }));
    field[end] = value;
  }
  if (field.min !== undefined && field.max !== undefined && field.min > field.max) {
    throw invalid(at("min", { reason: "min_above_max" }));
  }
  if (field.choices) {
    const choices = field.choices.map((choice) =>
      take("choices", checkValue({ ...field, choices: undefined }, choice)),
    );
    field.choices = [...new Set(choices as (string | number)[])];
  }
  const labelled = Object.entries(field.choiceLabels ?? {}).filter(([choice]) =>
    field.choices?.map(String).includes(choice),
  );
  field.choiceLabels = labelled.length > 0 ? Object.fromEntries(labelled) : undefined;
  if (field.default !== undefined && !(field.type === "timestamp" && field.default === "$now")) {
    field.default = take<Json>("default", checkValue(field, field.default));
  }

  if (!type.options.includes("to")) return field;
  if (!field.to) throw invalid(at("to", { reason: "required" }));
  if (!schema.hasCollection(field.to)) {
    throw invalid(at("to", { reason: "collection_not_found", params: { collection: field.to } }));
  }
  if (field.required && field.onDelete === "set_null") throw invalid(at("onDelete", { reason: "required_set_null" }));
  return { ...field, onDelete: field.onDelete ?? (field.required ? "restrict" : "set_null") };
}
