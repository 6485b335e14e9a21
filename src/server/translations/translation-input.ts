import { z } from "zod";
import { MAX_KEY_LENGTH, MAX_TEXT_LENGTH } from "../../domain/wire/translations.ts";
import { localeTag, storableText } from "../errors/parse-input.ts";

/** The JSON formatters keep a file's language under this key, so a string could not be exported with it. */
const RESERVED_KEY = "@@locale";

const key = z
  .string()
  .min(1)
  .max(MAX_KEY_LENGTH)
  .refine((name) => name !== RESERVED_KEY, {
    params: { problem: { reason: "reserved_name", params: { name: RESERVED_KEY } } },
  })
  .pipe(storableText);

export const translationInput = z.strictObject({
  key,
  locale: localeTag,
  value: z.string().max(MAX_TEXT_LENGTH).pipe(storableText).nullable(),
  expected: z.string().nullish(),
  reviewed: z.boolean().optional(),
});

export const renameInput = z.strictObject({ from: key, to: key });
export const keysInput = z.strictObject({ keys: z.array(key) });
