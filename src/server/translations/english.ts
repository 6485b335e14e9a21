import type { Sentences } from "../../domain/errors/problem.ts";
import type { TranslationReasonParams } from "../../domain/errors/translation-reasons.ts";

export const TRANSLATION_SENTENCES: Sentences<TranslationReasonParams> = {
  translation_changed: ({ key, locale }) => `The ${locale} text of "${key}" is no longer the one expected.`,
  translation_key_not_found: ({ key }) => `There is no key "${key}".`,
  translation_key_taken: ({ key }) => `The key "${key}" already exists.`,

  catalog_format_unknown: ({ endings }) => `Give a format, or a fileName that ends in one of ${endings.join(", ")}.`,
  catalog_empty: () => "The file holds no keys.",
  catalog_language_unknown: () => "The file does not say what language it is in. Give a locale.",
  catalog_other_language: ({ stated, asked }) => `The file is marked as ${stated}, not ${asked}.`,
  catalog_syntax: ({ line, detail }) => `Line ${line}: ${detail}.`,
  catalog_charset: ({ line, charset }) =>
    `Line ${line} cannot be read as ${charset}. Save the file as UTF-8, or give its charset.`,
  catalog_duplicate_key: ({ line, key }) => `Line ${line}: "${key}" appears twice.`,
  catalog_not_text: ({ line, key }) => `Line ${line}: the value of "${key}" is not text. Put it in quotes.`,
  catalog_gettext_plural: ({ line }) =>
    `Line ${line}: gettext plurals are not read. Write {count, plural, one {…} other {…}} in a single msgstr.`,
  catalog_invalid_entry: ({ line, maxKey, maxText }) =>
    `Line ${line}: a key has 1 to ${maxKey} characters and a text at most ${maxText}, and neither may hold a NUL.`,
};
