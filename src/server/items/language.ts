import type { Collection, Row } from "../../domain/collection.ts";
import { badRequest } from "../../domain/errors/failure.ts";
import { canonicalLocale } from "../../domain/locale-tag.ts";
import { ALL_LOCALES, fallbackChain, localize } from "../../domain/localized.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** The language in which localized fields are read, written, filtered and sorted. */
export interface Language {
  /** Where a single text is written. */
  locale: string;
  fallbacks: readonly string[];
  /** Rows show each localized field as its whole map. */
  all: boolean;
}

export function languageOf(workspace: Workspace, asked?: string | null): Language {
  const all = asked === ALL_LOCALES;
  if (!asked || all) return { locale: workspace.defaultLocale, fallbacks: workspace.defaultFallbacks, all };
  const locale = canonicalLocale(asked);
  if (!locale) throw badRequest({ field: "locale", reason: "invalid_locale" });
  return { locale, fallbacks: fallbackChain(locale, workspace.defaultLocale), all };
}

/** The same object where there is nothing to choose. */
export function inLanguage(row: Row, collection: Collection, { fallbacks, all }: Language): Row {
  let shown = row;
  for (const { name, localized } of all ? [] : collection.fields) {
    if (localized && Object.hasOwn(row, name)) shown = { ...shown, [name]: localize(row[name] ?? null, fallbacks) };
  }
  return shown;
}
