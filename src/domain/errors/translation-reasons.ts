export interface TranslationReasonParams {
  // Strings
  translation_changed: { key: string; locale: string };
  translation_key_not_found: { key: string };
  translation_key_taken: { key: string };

  // Imported files
  catalog_format_unknown: { endings: string[] };
  catalog_empty: undefined;
  catalog_language_unknown: undefined;
  catalog_other_language: { stated: string; asked: string };
  /** `detail` is English, for programmers. */
  catalog_syntax: { line: number; detail: string };
  catalog_charset: { line: number; charset: string };
  catalog_duplicate_key: { line: number; key: string };
  catalog_not_text: { line: number; key: string };
  catalog_gettext_plural: { line: number };
  catalog_invalid_entry: { line: number; maxKey: number; maxText: number };
}
