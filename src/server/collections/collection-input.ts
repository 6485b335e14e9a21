import { z } from "zod";
import { type Json, MAX_NAME_LENGTH, NAME_PATTERN } from "../../domain/collection.ts";
import { FIELD_TYPE_NAMES } from "../../domain/field-types/registry.ts";
import { localeTag, parsedString, storableText } from "../errors/parse-input.ts";

export const MAX_FIELDS = 200;

const name = parsedString<string>((value) =>
  NAME_PATTERN.test(value) && value.length <= MAX_NAME_LENGTH
    ? { value }
    : { problem: { reason: "invalid_name", params: { max: MAX_NAME_LENGTH } } },
);

const labelText = z.string().trim().max(200).pipe(storableText);
export const label = z.union([labelText, z.record(localeTag, labelText)]);
const bound = z.union([z.number(), z.string()]);

/** Null is the same as leaving an option out; in a patch it clears the option. */
export const fieldInput = z.strictObject({
  name,
  type: z.enum(FIELD_TYPE_NAMES),
  label: label.nullish(),
  required: z.boolean().nullish(),
  unique: z.boolean().nullish(),
  indexed: z.boolean().nullish(),
  default: z.custom<Json>().optional(),
  min: bound.nullish(),
  max: bound.nullish(),
  choices: z.array(bound).max(1000).nullish(),
  choiceLabels: z.record(z.string(), label).nullish(),
  localized: z.boolean().nullish(),
  to: z.string().nullish(),
  onDelete: z.enum(["set_null", "cascade", "restrict"]).nullish(),
});

export type GivenField = z.output<typeof fieldInput>;

export const fieldPatch = fieldInput.partial();

export const collectionInput = z.strictObject({
  slug: name,
  label: label.nullish(),
  ownerScoped: z.boolean().default(false),
  titleField: z.string().nullish(),
  fields: z.array(fieldInput).max(MAX_FIELDS).default([]),
});

export const collectionPatch = z.strictObject({
  slug: name.optional(),
  label: label.nullish(),
  ownerScoped: z.boolean().optional(),
  titleField: z.string().nullish(),
  fieldOrder: z.array(z.string()).optional(),
});
