import { type Catalog, type CatalogEntry, type CatalogFormatter, qualifiedKey } from "../../domain/catalogs/catalog.ts";
import { invalid } from "../../domain/errors/failure.ts";
import { checkPlaceholders } from "../../domain/translations/check-placeholders.ts";
import { MAX_KEY_LENGTH, MAX_TEXT_LENGTH, type TranslationImport } from "../../domain/wire/translations.ts";
import type { Db } from "../db/dialect.ts";
import { readEntries } from "./stored-strings.ts";
import { translationInput } from "./translation-input.ts";
import type { StringWrite } from "./write-strings.ts";

export interface ImportRequest {
  catalog: Catalog;
  formatter: CatalogFormatter;
  locale: string;
  sourceLocale: string;
  keepExisting: boolean;
}

/** A template has no translations: its messages are the texts of the default language. */
export function isTemplate({ name }: CatalogFormatter): boolean {
  return name === "pot";
}

function checked(write: StringWrite, { line = 1 }: CatalogEntry): StringWrite {
  const { key, locale, value, translatedFrom = "" } = write;
  if ([value, translatedFrom].every((text) => translationInput.safeParse({ key, locale, value: text }).success)) {
    return write;
  }
  throw invalid({
    reason: "catalog_invalid_entry",
    params: { line, maxKey: MAX_KEY_LENGTH, maxText: MAX_TEXT_LENGTH },
  });
}

/** What a file would write. It removes nothing, and leaves drafts out, since apps would show them at once. */
export async function planImport(
  db: Db,
  { catalog, formatter, locale, sourceLocale, keepExisting }: ImportRequest,
): Promise<{ writes: StringWrite[]; report: TranslationImport }> {
  const entries = await readEntries(db, { locales: [locale, sourceLocale] });
  const stored = new Map(entries.map(({ key, texts }) => [key, texts]));
  const report = { locale, added: 0, differing: 0, unchanged: 0, skipped: 0, warnings: 0 };
  const writes: StringWrite[] = [];

  for (const entry of catalog.entries) {
    const key = qualifiedKey(entry);
    const before = stored.get(key)?.[locale]?.value;
    const storedSource = stored.get(key)?.[sourceLocale]?.value;
    const translatedFrom = entry.source || undefined;
    if (locale !== sourceLocale && storedSource === undefined && translatedFrom) {
      writes.push(checked({ key, locale: sourceLocale, value: translatedFrom }, entry));
    }

    const value = isTemplate(formatter) ? (entry.source ?? before ?? entry.key) : entry.translation;
    if (value === "" || entry.fuzzy) {
      report.skipped++;
      continue;
    }
    const outcome = before === undefined ? "added" : before === value ? "unchanged" : "differing";
    report[outcome]++;
    if (outcome === "differing" && keepExisting) continue;
    const source = locale === sourceLocale ? undefined : (storedSource ?? translatedFrom);
    if (outcome !== "unchanged" && source && checkPlaceholders(source, value, locale).length > 0) report.warnings++;
    writes.push(checked({ key, locale, value, translatedFrom, reviewed: formatter.marksDrafts }, entry));
  }
  return { writes, report };
}
