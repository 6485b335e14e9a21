import { type FieldInput, isRecord, type Json, valueIn } from "./collection.ts";
import { checkValue, convertValue } from "./field-types/check-value.ts";
import type { Parsed } from "./field-types/field-type.ts";
import { canonicalLocale } from "./locale-tag.ts";

// A localized field stores a map from locale tag to text, and null in place of an empty map.

/** As a `locale`: every language at once, as a map. */
export const ALL_LOCALES = "*";

/** `pt-BR`, `pt`, then the same for the default. */
export function fallbackChain(locale: string, defaultLocale: string): string[] {
  const shortened = (tag: string): string[] =>
    tag.split("-").map((_, at, parts) => parts.slice(0, parts.length - at).join("-"));
  return [...new Set([...shortened(locale), ...shortened(defaultLocale)])];
}

/** The text in the first of the locales that has one. */
export function localize(stored: Json, locales: readonly string[]): Json {
  if (!isRecord(stored)) return stored;
  return locales.map((tag) => valueIn(stored, tag)).find((text) => text !== null) ?? null;
}

/**
 * Writes into a stored map: one text, in `locale`, or a map of texts. Null removes a language; languages that are not
 * named stay. A required field must keep at least one.
 */
export function writeLocalized(field: FieldInput, stored: Json, given: unknown, locale: string): Parsed<Json> {
  const texts = new Map(Object.entries(isRecord(stored) ? stored : {}));
  for (const [tag, text] of isRecord(given) ? Object.entries(given) : [[locale, given] as const]) {
    const canonical = canonicalLocale(tag);
    if (!canonical) return { problem: { field: field.name, reason: "invalid_locale" } };
    const parsed = checkValue({ ...field, required: field.required && text !== null }, text);
    if (parsed.problem) return parsed;
    if (parsed.value === null) texts.delete(canonical);
    else texts.set(canonical, parsed.value);
  }
  return texts.size > 0 ? { value: Object.fromEntries(texts) } : checkValue(field, null);
}

/** Carries a stored value from one definition of a field to another, in or out of being localized too. */
export function carryValue(
  stored: Json,
  from: Pick<FieldInput, "type" | "localized">,
  to: FieldInput,
  defaultLocale: string,
): Parsed<Json> {
  if (from.localized && to.localized) return writeLocalized(to, null, stored, defaultLocale);
  const single = from.localized ? localize(stored, fallbackChain(defaultLocale, defaultLocale)) : stored;
  const parsed = convertValue(single, from.type, to);
  return parsed.problem || !to.localized ? parsed : writeLocalized(to, null, parsed.value, defaultLocale);
}
