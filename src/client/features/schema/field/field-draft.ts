import {
  type FieldInput,
  type FieldTypeName,
  type Json,
  type Label,
  type OnDelete,
  valueIn,
} from "../../../../domain/collection.ts";
import { invalid } from "../../../../domain/errors/failure.ts";
import type { Problem } from "../../../../domain/errors/problem.ts";
import type { FieldOption } from "../../../../domain/field-types/field-type.ts";
import { isNumeric, typeOf } from "../../../../domain/field-types/registry.ts";
import { humanize } from "../../../../domain/label.ts";
import type { Entry } from "../../field-types/field-presenter.ts";
import { checkName } from "./check-name.ts";
import { tidyLabel } from "../tidy-label.ts";

/** As a relation's target: the collection being designed, whose slug may yet change. */
export const THIS_COLLECTION = "$this";

/** A field's definition while it is being edited: every option is present, and values are as they were typed. */
export interface FieldDraft {
  label: Label;
  name: string;
  type: FieldTypeName;
  required: boolean;
  unique: boolean;
  indexed: boolean;
  localized: boolean;
  default: Entry;
  min: Entry;
  max: Entry;
  choices: (Entry & { label: Label })[];
  to: string | undefined;
  onDelete: OnDelete;
}

const NOTHING: Entry = { value: null };

export function draftOf(field: FieldInput = { name: "", type: "text" }): FieldDraft {
  return {
    label: field.label ?? humanize(field.name),
    name: field.name,
    type: field.type,
    required: field.required ?? false,
    unique: field.unique ?? false,
    indexed: field.indexed ?? false,
    localized: field.localized ?? false,
    default: { value: field.default ?? null },
    min: { value: field.min ?? null },
    max: { value: field.max ?? null },
    choices:
      field.choices?.map((value) => ({ value, label: valueIn(field.choiceLabels ?? {}, String(value)) ?? "" })) ?? [],
    to: field.to,
    onDelete: field.onDelete ?? "set_null",
  };
}

export function takes(draft: Pick<FieldDraft, "type">, option: FieldOption): boolean {
  return typeOf(draft).options.includes(option);
}

export function isLocalized(draft: FieldDraft): boolean {
  return draft.localized && Boolean(typeOf(draft).prose);
}

const NOT_WHEN_LOCALIZED = ["unique", "indexed", "choices"] as const;

function isSet(draft: FieldDraft, option: (typeof NOT_WHEN_LOCALIZED)[number]): boolean {
  return takes(draft, option) && (option === "choices" ? draft.choices.length > 0 : draft[option]);
}

/** An option that clashes with translations stays in view while it is set, so that it is never dropped unseen. */
export function offers(draft: FieldDraft, option: (typeof NOT_WHEN_LOCALIZED)[number]): boolean {
  return isLocalized(draft) ? isSet(draft, option) : takes(draft, option);
}

/** Keeps the default, bounds and choices only where they mean the same under the new type. */
export function withType(draft: FieldDraft, type: FieldTypeName): FieldDraft {
  const next = { ...draft, type };
  const isAlike =
    type === draft.type || (isNumeric(draft) && isNumeric(next)) || (typeOf(draft).prose && typeOf(next).prose);
  return isAlike ? next : { ...next, default: NOTHING, min: NOTHING, max: NOTHING, choices: [] };
}

/** A required link cannot be emptied, so the deletion of its target is refused instead. */
export function onDeleteOf({ required, onDelete }: FieldDraft): OnDelete {
  return required && onDelete === "set_null" ? "restrict" : onDelete;
}

function isScalar(value: Json): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

function choiceLabelsOf(draft: FieldDraft): FieldInput["choiceLabels"] {
  const labelled = draft.choices.flatMap(({ value, label }) => {
    const tidy = tidyLabel(label);
    return tidy && isScalar(value) ? [[String(value), tidy] as const] : [];
  });
  return takes(draft, "choices") && labelled.length > 0 ? Object.fromEntries(labelled) : undefined;
}

/** The definition that a draft spells, without the options that its type does not take. */
export function definitionOf(draft: FieldDraft): FieldInput {
  const choices = [...new Set(draft.choices.map(({ value }) => value).filter(isScalar))];
  const options: Pick<FieldInput, FieldOption> = {
    unique: draft.unique,
    indexed: draft.indexed,
    default: draft.default.value ?? undefined,
    min: isScalar(draft.min.value) ? draft.min.value : undefined,
    max: isScalar(draft.max.value) ? draft.max.value : undefined,
    choices: choices.length > 0 ? choices : undefined,
    to: draft.to,
    onDelete: onDeleteOf(draft),
  };
  return {
    name: draft.name,
    type: draft.type,
    label: tidyLabel(draft.label),
    required: draft.required,
    localized: isLocalized(draft) || undefined,
    choiceLabels: choiceLabelsOf(draft),
    ...Object.fromEntries(typeOf(draft).options.map((option) => [option, options[option]])),
  };
}

/** Throws what can be told without the server. `taken` holds the names of the collection's other fields. */
export function checkFieldDraft(draft: FieldDraft, taken: readonly string[]): void {
  const problems: Problem[] = checkName(draft.name, taken);
  for (const field of ["default", "min", "max", "choices"] as const) {
    const problem = [draft[field]].flat().find((entry) => entry.problem)?.problem;
    if (problem && takes(draft, field)) problems.push({ ...problem, field });
  }
  for (const field of NOT_WHEN_LOCALIZED) {
    if (isLocalized(draft) && isSet(draft, field)) problems.push({ field, reason: "not_when_localized" });
  }
  if (takes(draft, "to") && !draft.to) problems.push({ field: "to", reason: "required" });
  if (problems.length > 0) throw invalid(...problems);
}
