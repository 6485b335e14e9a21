import { type CatalogEntry, type CatalogFormatter, qualifiedKey } from "../../domain/catalogs/catalog.ts";
import { compareMessages } from "../../domain/catalogs/compare-messages.ts";
import { describeFault, type Finding, Refusal } from "../finding.ts";
import type { Project } from "../project.ts";
import { readMessages } from "../source/scan-source.ts";
import { liveEntries, loadCatalog, readCatalogFile, saveCatalog } from "./catalog-file.ts";
import { firstForeign, languageOfFile } from "./language-of-file.ts";
import { mergeSource } from "./merge-source.ts";

export interface ImportOptions {
  file: string;
  formatter: CatalogFormatter;
  /** Needed only for a file that does not name its language. */
  locale?: string;
  /** Overrides the charset that the file declares. */
  charset?: string;
  dryRun?: boolean;
}

export interface Imported {
  locale: string;
  changes: { key: string; before: string; after: string; fuzzy: boolean }[];
  unchanged: number;
  /** Entries that were left out, and why. */
  skipped: Finding[];
}

type Offer = CatalogEntry & { english: string; own: CatalogEntry; line: number };

function refuseIfUnfit(file: string, locale: string, offers: readonly Offer[]): void {
  // A draft is never shown, so it may be as unfinished as it likes.
  const approved = offers.filter(({ translation, fuzzy }) => translation !== "" && !fuzzy);
  const faults = approved.flatMap(({ english, translation, line }) =>
    compareMessages(english, translation, locale).map((fault) => ({ file, line, text: describeFault(fault) })),
  );
  if (faults.length > 0) throw new Refusal(faults);
  const foreign = firstForeign(approved, locale);
  if (!foreign) return;
  const text = `most of this file is not in ${locale}, such as ${JSON.stringify(foreign.translation)}`;
  throw new Refusal([{ file, line: foreign.line, text }]);
}

/** Merges a file into its language's catalog, all or nothing. An empty entry or a draft never replaces a translation. */
export async function importCatalog(project: Project, options: ImportOptions): Promise<Imported> {
  const { file } = options;
  const incoming = readCatalogFile(file, file, options.formatter, options.charset);
  const locale = languageOfFile(project, file, incoming, options.locale);
  const catalog = mergeSource(loadCatalog(project, locale), await readMessages(project));
  const entries = liveEntries(catalog);
  const result: Imported = { locale, changes: [], unchanged: 0, skipped: [] };

  const offers = [...liveEntries(incoming)].flatMap(([key, { line = 1, ...entry }]): Offer[] => {
    const own = entries.get(key);
    if (!own) {
      result.skipped.push({
        file,
        line,
        text: `skipped ${JSON.stringify(key)}, which the code does not use`,
        advice: true,
      });
      return [];
    }
    const english = own.source ?? own.key;
    const fuzzy = entry.fuzzy || (entry.source !== undefined && entry.source !== english);
    return [{ ...entry, translation: entry.translation.trim() && entry.translation, fuzzy, english, own, line }];
  });
  if (offers.length === 0) throw new Refusal([{ file, line: 1, text: "none of the admin's messages is in this file" }]);
  refuseIfUnfit(file, locale, offers);

  for (const { own, translation, fuzzy = false, comments = [], line } of offers) {
    own.comments = [...(own.comments ?? []), ...comments.filter((comment) => !own.comments?.includes(comment))];
    if (translation === "") continue;
    if (translation === own.translation && fuzzy === Boolean(own.fuzzy)) result.unchanged++;
    else if (fuzzy && own.translation !== "" && !own.fuzzy) {
      const text = `skipped a draft of ${JSON.stringify(own.key)}, which is already translated`;
      result.skipped.push({ file, line, text, advice: true });
    } else {
      result.changes.push({ key: qualifiedKey(own), before: own.translation, after: translation, fuzzy });
      Object.assign(own, { translation, fuzzy });
    }
  }
  if (!options.dryRun) saveCatalog(project, locale, catalog);
  return result;
}
