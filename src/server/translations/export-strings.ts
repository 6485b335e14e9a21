import type { CatalogFormatter } from "../../domain/catalogs/catalog.ts";
import { hasStatus } from "../../domain/translations/entry-status.ts";
import type { TranslationEntry } from "../../domain/wire/translations.ts";

/** Every key, empty where it is not translated. An outdated text is a draft in the formats that can mark one. */
export function exportStrings(
  entries: readonly TranslationEntry[],
  formatter: CatalogFormatter,
  locale: string,
  sourceLocale: string,
): string {
  return formatter.serialize({
    locale,
    sourceLocale,
    entries: entries.map((entry) => ({
      key: entry.key,
      source: entry.texts[sourceLocale]?.value ?? "",
      translation: entry.texts[locale]?.value ?? "",
      fuzzy: formatter.marksDrafts && hasStatus(entry, "outdated", locale, sourceLocale),
    })),
  });
}
