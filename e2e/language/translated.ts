import { liveEntries, loadCatalog } from "../../src/i18n-tools/catalogs/catalog-file.ts";
import { loadProject } from "../../src/i18n-tools/project.ts";
import { REPOSITORY } from "../../src/i18n-tools/testing/temporary-project.ts";

const project = loadProject(REPOSITORY);

/** Every shipped language but English. */
export const LANGUAGES = project.targetLocales;

/** What a language's catalog says for a message, so that a better translation breaks no test. */
export function translated(locale: string, english: string): string {
  const translation = liveEntries(loadCatalog(project, locale)).get(english)?.translation;
  if (!translation) throw new Error(`"${english}" has no translation in ${locale}.`);
  return translation;
}

/** The URLs of a language's slices. */
export function slicesIn(locale: string): RegExp {
  return new RegExp(`/assets/[^/]+\\.${locale}\\.js`);
}
