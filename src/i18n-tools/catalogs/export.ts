import type { CatalogFormatter } from "../../domain/catalogs/catalog.ts";
import type { Project } from "../project.ts";
import { readMessages } from "../source/scan-source.ts";
import { loadCatalog } from "./catalog-file.ts";
import { requireLanguage } from "./language-of-file.ts";
import { mergeSource } from "./merge-source.ts";

/** The code's messages with their translations in a language: English for the source, and none without a language. */
export async function exportCatalog(project: Project, formatter: CatalogFormatter, tag?: string): Promise<string> {
  const { sourceLocale } = project;
  const locale = tag === undefined || tag === sourceLocale ? tag : requireLanguage(tag, project);
  const stored = locale === undefined || locale === sourceLocale ? { entries: [] } : loadCatalog(project, locale);
  const catalog = mergeSource(stored, await readMessages(project));
  const entries = catalog.entries
    .filter(({ obsolete }) => !obsolete)
    .map((entry) => (locale === sourceLocale ? { ...entry, translation: entry.source ?? entry.key } : entry));
  return formatter.serialize({ ...catalog, locale, sourceLocale, entries });
}
