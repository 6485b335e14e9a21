import { extractCatalogs } from "../i18n-tools/catalogs/extract.ts";
import { loadProject } from "../i18n-tools/project.ts";

for (const { locale, added, removed, untranslated } of await extractCatalogs(loadProject(process.cwd()))) {
  console.log(`${locale}: ${added.length} added, ${removed.length} removed, ${untranslated} to translate`);
}
