import type { MessageFault } from "../catalogs/compare-messages.ts";
import { foldText } from "../fold-text.ts";
import type { TranslationEntry, TranslationProgress, TranslationStatus } from "../wire/translations.ts";
import { checkPlaceholders } from "./check-placeholders.ts";

// The page judges every entry again after each edit, and all but one of them are the same objects as before.
const knownFaults = new WeakMap<TranslationEntry, Map<string, MessageFault[]>>();
const knownWords = new WeakMap<TranslationEntry, string>();

export function faultsOf(entry: TranslationEntry, locale: string, sourceLocale: string): MessageFault[] {
  const [source, text] = [entry.texts[sourceLocale], entry.texts[locale]];
  if (!source || !text || locale === sourceLocale) return [];
  const known = knownFaults.get(entry) ?? new Map<string, MessageFault[]>();
  const pair = `${sourceLocale} ${locale}`;
  const faults = known.get(pair) ?? checkPlaceholders(source.value, text.value, locale);
  knownFaults.set(entry, known.set(pair, faults));
  return faults;
}

export function hasStatus(
  entry: TranslationEntry,
  status: TranslationStatus,
  locale: string,
  sourceLocale: string,
): boolean {
  const text = entry.texts[locale];
  if (status === "missing") return text === undefined;
  if (status === "outdated") return locale !== sourceLocale && text?.formerSource !== undefined;
  return faultsOf(entry, locale, sourceLocale).length > 0;
}

export function progressOf(
  entries: readonly TranslationEntry[],
  locale: string,
  sourceLocale: string,
): TranslationProgress {
  const count = (status: TranslationStatus): number =>
    entries.filter((entry) => hasStatus(entry, status, locale, sourceLocale)).length;
  const [total, missing, outdated] = [entries.length, count("missing"), count("outdated")];
  return { locale, total, translated: total - missing - outdated, missing, outdated, warnings: count("warnings") };
}

function wordsOf(entry: TranslationEntry): string {
  const words =
    knownWords.get(entry) ?? foldText([entry.key, ...Object.values(entry.texts).map(({ value }) => value)].join("\n"));
  knownWords.set(entry, words);
  return words;
}

/** Admits the entries that hold `q` in their key or any text, and have `status` in one of `locales`. */
export function entryFilter(
  { q = "", status }: { q?: string; status?: TranslationStatus },
  locales: readonly string[],
  sourceLocale: string,
): (entry: TranslationEntry) => boolean {
  const sought = foldText(q.trim());
  return (entry) =>
    (sought === "" || wordsOf(entry).includes(sought)) &&
    (!status || locales.some((locale) => hasStatus(entry, status, locale, sourceLocale)));
}
