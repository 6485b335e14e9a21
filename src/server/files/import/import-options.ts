import { z } from "zod";
import { FIELD_TYPE_NAMES } from "../../../domain/field-types/registry.ts";
import { ALL_LOCALES } from "../../../domain/localized.ts";
import { DATE_ORDERS, DECIMAL_MARKS, FILE_FORMATS, type ImportOptions } from "../../../domain/wire/files.ts";
import { localeTag, parsedString, parseInput, timeZone } from "../../errors/parse-input.ts";

const flag = z.enum(["true", "false"]).transform((word) => word === "true");

export const separator: z.ZodType<string, string> = parsedString<string>((text) =>
  /^(?:tab|[^"\r\n\p{L}\p{N}])$/u.test(text)
    ? { value: text === "tab" ? "\t" : text }
    : { problem: { reason: "invalid_value" } },
);

const encoding = parsedString<string>((label) => {
  try {
    return { value: new TextDecoder(label).encoding };
  } catch {
    return { problem: { reason: "invalid_value" } };
  }
});

const jsonText = parsedString<unknown>((text) => {
  try {
    return { value: JSON.parse(text) as unknown };
  } catch {
    return { problem: { reason: "malformed_json" } };
  }
});

const target = z.preprocess(
  (given) => (typeof given === "string" ? { field: given } : given),
  z
    .strictObject({
      field: z.string(),
      match: z.string().optional(),
      locale: localeTag.optional(),
      type: z.enum(FIELD_TYPE_NAMES).optional(),
      label: z.string().optional(),
      to: z.string().optional(),
    })
    .nullable(),
);

// Strict, because a misspelt `dryRun` would write.
const importOptions = z
  .strictObject({
    format: z.enum(FILE_FORMATS),
    encoding,
    separator,
    sheet: z.string(),
    headerRow: z
      .string()
      .regex(/^\d{1,7}$/)
      .transform(Number),
    totalsRow: z.enum(["skip", "keep"]),
    create: flag,
    label: z.string(),
    columns: jsonText.pipe(z.record(z.string(), target)),
    key: z.string(),
    locale: z.preprocess((tag) => (tag === ALL_LOCALES ? undefined : tag), localeTag.optional()),
    decimal: z.enum(DECIMAL_MARKS),
    dateOrder: z.preprocess((order) => String(order).toLowerCase(), z.enum(DATE_ORDERS)),
    timeZone,
    skipBadRows: flag,
    dryRun: flag,
    preview: flag,
  })
  .partial();

/** From a query string or a command line. */
export function parseImportOptions(
  parameters: Record<string, string | undefined>,
): ImportOptions & { preview?: boolean } {
  return parseInput(importOptions, parameters);
}
