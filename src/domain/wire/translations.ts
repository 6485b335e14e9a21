/** Short enough for PostgreSQL's index in any script. */
export const MAX_KEY_LENGTH = 800;
export const MAX_TEXT_LENGTH = 20_000;

/** An item of `PUT /api/translations`. */
export interface TranslationInput {
  key: string;
  locale: string;
  /** Null or empty removes the text. */
  value: string | null;
  /** The text that the writer saw, null for none. If it has changed since, nothing is written. */
  expected?: string | null;
  /** Says that an outdated text is still right. Changing it says so too. */
  reviewed?: boolean;
}

export interface TranslationText {
  value: string;
  /** What the default language said when this was translated, if it says something else now. */
  formerSource?: string;
}

export interface TranslationEntry {
  key: string;
  /** By locale. */
  texts: Record<string, TranslationText>;
}

/** `GET /api/translations`. */
export interface TranslationList {
  /** Send it back as `since` to get only the keys written after this answer. */
  revision: number;
  /** Of all keys. One who holds more than this after a `since` has missed a deletion, and reads everything again. */
  count: number;
  entries: TranslationEntry[];
}

export const TRANSLATION_STATUSES = ["missing", "outdated", "warnings"] as const;
export type TranslationStatus = (typeof TRANSLATION_STATUSES)[number];

/** An item of `GET /api/translations/progress`. `translated` counts the keys whose text is there and up to date. */
export type TranslationProgress = { locale: string } & Record<"total" | "translated" | TranslationStatus, number>;

/** `POST /api/translations/import`. Each of the file's entries is in one of the first four counts. */
export interface TranslationImport {
  locale: string;
  added: number;
  /** Texts that differ from the stored ones, which they replace unless `keepExisting` is given. */
  differing: number;
  unchanged: number;
  /** Empty entries and drafts. */
  skipped: number;
  /** The added and differing texts whose placeholders do not match their source's. */
  warnings: number;
}
