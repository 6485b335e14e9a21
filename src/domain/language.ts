export type Direction = "ltr" | "rtl";

export interface Language {
  tag: string;
  direction: Direction;
}

/** English with accents and padding, under the tag that Android and Chromium use for the same thing. */
export const PSEUDO_LOCALE = "en-XA";

/** Where the browser keeps the last locale used, for the script that runs before the first paint. */
export const LOCALE_STORAGE_KEY = "dragoman.locale";

const RIGHT_TO_LEFT_SCRIPTS = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"]);

export function directionOf(tag: string): Direction {
  return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(tag).maximize().script ?? "") ? "rtl" : "ltr";
}

/**
 * The language that a reader of `locale` can read: the same language in the same script, of their region if possible.
 * Its text is inlined into index.html, so it must refer to nothing outside itself.
 */
export function matchLanguage<T extends { tag: string }>(locale: string, languages: readonly T[]): T | undefined {
  const wanted = new Intl.Locale(locale).maximize();
  const readable = languages
    .map((language) => ({ language, full: new Intl.Locale(language.tag).maximize() }))
    .filter(({ full }) => full.language === wanted.language && full.script === wanted.script);
  const best =
    readable.find(({ full }) => full.region === wanted.region) ??
    readable.find(({ language }) => language.tag === wanted.language) ??
    readable[0];
  return best?.language;
}
