import { type Field, isRecord, type Json, type Row, valueIn } from "../../../domain/collection.ts";

/** One language of a localized field, dressed as a field of its own, so that the row form can draft and merge it. */
export interface LanguageField extends Field {
  of: Field;
  locale: string;
}

/** A draft outlives the page, so its keys cannot go by the order of the workspace's languages. */
function hashOf(locale: string): number {
  return locale.split("").reduce((hash, character) => (hash * 131 + character.charCodeAt(0)) % 2 ** 32, 0);
}

export function languageField(of: Field, locale: string): LanguageField {
  // Any one language will do for a required field, which the server judges.
  return { ...of, key: of.key * 2 ** 32 + hashOf(locale), name: `${of.name}.${locale}`, required: false, of, locale };
}

/** Adds a value for each language field to a row that holds maps. */
export function withLanguageValues(row: Row, fields: readonly LanguageField[]): Row {
  const values = fields.map(({ name, of, locale }) => {
    const texts = valueIn(row, of.name);
    return [name, isRecord(texts) ? valueIn(texts, locale) : null] as const;
  });
  return { ...row, ...Object.fromEntries(values) };
}

/** The other way: a map for each field that `values` has a language of. */
export function asMaps(values: Record<string, Json>, fields: readonly LanguageField[]): Record<string, Json> {
  const given = fields.filter(({ name }) => Object.hasOwn(values, name));
  return Object.fromEntries(
    [...Map.groupBy(given, ({ of }) => of.name)].map(([field, languages]) => [
      field,
      Object.fromEntries(languages.map(({ name, locale }) => [locale, valueIn(values, name)])),
    ]),
  );
}
