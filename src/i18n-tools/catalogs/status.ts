import { qualifiedKey } from "../../domain/catalogs/catalog.ts";
import { compareMessages } from "../../domain/catalogs/compare-messages.ts";
import type { Project } from "../project.ts";
import { readMessages } from "../source/scan-source.ts";
import { liveEntries, loadCatalog } from "./catalog-file.ts";

type State = "translated" | "fuzzy" | "faulty" | "missing";

export type Progress = { locale: string; total: number } & Record<State, number>;

/** How much of the code's text each language has. Only what counts as `translated` is shown to users. */
export async function catalogStatus(project: Project): Promise<Progress[]> {
  const messages = await readMessages(project);
  return project.targetLocales.map((locale) => {
    const entries = liveEntries(loadCatalog(project, locale));
    const progress: Progress = { locale, total: messages.length, translated: 0, fuzzy: 0, faulty: 0, missing: 0 };
    for (const { entry, text } of messages) {
      const { translation = "", fuzzy } = entries.get(qualifiedKey(entry)) ?? {};
      if (translation.trim() === "") progress.missing++;
      else if (fuzzy) progress.fuzzy++;
      else if (compareMessages(text, translation, locale).length > 0) progress.faulty++;
      else progress.translated++;
    }
    return progress;
  });
}
