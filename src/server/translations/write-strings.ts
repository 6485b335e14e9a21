import { conflict, notFound } from "../../domain/errors/failure.ts";
import type { TranslationEntry, TranslationInput } from "../../domain/wire/translations.ts";
import type { Db } from "../db/dialect.ts";
import { deleteKeys, readEntries, replaceEntries } from "./stored-strings.ts";

/** A transaction that has claimed a revision. */
export interface StringsEdit {
  trx: Db;
  revision: number;
  sourceLocale: string;
}

export interface StringWrite extends TranslationInput {
  /** The source that a file says the text was translated from. */
  translatedFrom?: string;
}

function applyWrite({ key, texts }: TranslationEntry, write: StringWrite, sourceLocale: string): void {
  const { locale, expected, reviewed, translatedFrom } = write;
  const [before, after] = [texts[locale]?.value ?? null, write.value || null];
  // A program that sends every string again has reviewed none of them.
  if (before === after && !reviewed) return;
  if (expected !== undefined && (expected || null) !== before) {
    throw conflict({ reason: "translation_changed", params: { key, locale } });
  }
  if (locale === sourceLocale) {
    for (const text of Object.values(texts)) {
      const madeFrom = text.formerSource ?? before;
      text.formerSource = madeFrom === null || madeFrom === after ? undefined : madeFrom;
    }
  }
  const source = texts[sourceLocale]?.value;
  const isBehind = locale !== sourceLocale && source !== undefined && translatedFrom !== source;
  if (after === null) delete texts[locale];
  else texts[locale] = { value: after, formerSource: isBehind ? translatedFrom : undefined };
}

/** All or none. A change to a source makes its translations outdated, but for those that change along with it. */
export async function writeStrings(edit: StringsEdit, writes: readonly StringWrite[]): Promise<void> {
  const { trx, revision, sourceLocale } = edit;
  const byKey = Map.groupBy(writes, ({ key }) => key);
  const stored = new Map((await readEntries(trx, { keys: [...byKey.keys()] })).map((entry) => [entry.key, entry]));
  const isSource = ({ locale }: StringWrite): number => Number(locale === sourceLocale);
  const changed = [...byKey].flatMap(([key, ofKey]) => {
    const entry = stored.get(key) ?? { key, texts: {} };
    const before = JSON.stringify(entry);
    for (const write of ofKey.sort((a, b) => isSource(b) - isSource(a))) applyWrite(entry, write, sourceLocale);
    return JSON.stringify(entry) === before ? [] : entry;
  });
  await replaceEntries(trx, changed, revision);
}

export async function renameKey({ trx, revision }: StringsEdit, from: string, to: string): Promise<TranslationEntry> {
  const entries = await readEntries(trx, { keys: [from, to] });
  const entry = entries.find(({ key }) => key === from);
  if (!entry) throw notFound({ reason: "translation_key_not_found", params: { key: from } });
  if (entries.length > 1) throw conflict({ field: "to", reason: "translation_key_taken", params: { key: to } });
  const renamed = { ...entry, key: to };
  await deleteKeys(trx, [from]);
  await replaceEntries(trx, [renamed], revision);
  return renamed;
}
