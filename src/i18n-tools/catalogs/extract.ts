import type { Project } from "../project.ts";
import { readMessages } from "../source/scan-source.ts";
import { liveEntries, loadCatalog, saveCatalog } from "./catalog-file.ts";
import { mergeSource } from "./merge-source.ts";

export interface Extraction {
  locale: string;
  added: string[];
  removed: string[];
  untranslated: number;
}

/** Brings every catalog in line with the code. `purge` also deletes the obsolete entries. */
export async function extractCatalogs(project: Project, { purge = false } = {}): Promise<Extraction[]> {
  const messages = await readMessages(project);
  // All are read before any is written, so that one broken catalog changes nothing.
  const catalogs = project.targetLocales.map((locale) => ({ locale, catalog: loadCatalog(project, locale) }));
  return catalogs.map(({ locale, catalog }) => {
    const merged = mergeSource(catalog, messages);
    const [before, after] = [liveEntries(catalog), liveEntries(merged)];
    saveCatalog(project, locale, purge ? { ...merged, entries: [...after.values()] } : merged);
    return {
      locale,
      added: [...after.keys()].filter((key) => !before.has(key)),
      removed: [...before.keys()].filter((key) => !after.has(key)),
      untranslated: [...after.values()].filter(({ translation, fuzzy }) => translation === "" || fuzzy).length,
    };
  });
}
