export interface TranslationTables {
  i18n_strings: {
    key: string;
    locale: string;
    value: string;
    /** What the default language said when this was translated, if it says something else now. */
    formerSource: string | null;
    /** Of the last write to any language of the key. */
    revision: number;
  };
  /** One row, which every write to the strings counts up. */
  i18n_state: { id: number; revision: number };
}
