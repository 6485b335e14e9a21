import { type CatalogEntry, qualifiedKey } from "../../domain/catalogs/catalog.ts";
import { compareMessages } from "../../domain/catalogs/compare-messages.ts";
import { describeFault, type Finding } from "../finding.ts";
import type { Project } from "../project.ts";
import { scanSource, type SourceMessage } from "../source/scan-source.ts";
import { liveEntries, loadCatalog } from "./catalog-file.ts";
import { declaredLanguage } from "./language-of-file.ts";

export interface CheckOptions {
  /** How many different messages may share one translation before that is pointed out. 2 by default. */
  maxDuplicates?: number;
}

const EXTRACT = "run npm run i18n:extract";

function faultsOf(entry: CatalogEntry, message: SourceMessage | undefined, locale: string): string[] {
  const name = JSON.stringify(entry.key);
  if (!message) return [`${name} is not used by the code; ${EXTRACT}`];
  if (entry.translation.trim() === "") return [`${name} is not translated`];
  if (entry.fuzzy) return [`${name} is marked fuzzy; review it and remove the mark`];
  if (entry.source !== undefined && entry.source !== message.text)
    return [`the English of ${name} has changed; ${EXTRACT}`];
  return compareMessages(message.text, entry.translation, locale).map(describeFault);
}

function duplicates(entries: Iterable<CatalogEntry>, max: number): Omit<Finding, "file">[] {
  const translated = [...entries].filter(({ translation }) => translation !== "");
  return [...Map.groupBy(translated, ({ translation }) => translation)]
    .filter(([, group]) => new Set(group.map(({ key }) => key)).size > max)
    .map(([translation, group]) => ({
      line: group[0]?.line ?? 1,
      text: `${JSON.stringify(translation)} translates ${group.map(({ key }) => JSON.stringify(key)).join(", ")}`,
      advice: true,
    }));
}

function checkLanguage(project: Project, locale: string, messages: SourceMessage[], maxDuplicates: number): Finding[] {
  const catalog = loadCatalog(project, locale);
  const file = project.shortPath(project.catalogPath(locale));
  const entries = liveEntries(catalog);
  const messagesByKey = new Map(messages.map((message) => [qualifiedKey(message.entry), message]));

  const mislabelled = catalog.locale !== undefined && declaredLanguage(catalog.locale, project) !== locale;
  const inCatalog = [
    ...(mislabelled
      ? [{ line: catalog.localeLine ?? 1, text: `the header says ${catalog.locale}, not ${locale}` }]
      : []),
    ...[...entries].flatMap(([key, entry]) =>
      faultsOf(entry, messagesByKey.get(key), locale).map((text) => ({ line: entry.line ?? 1, text })),
    ),
    ...duplicates(entries.values(), maxDuplicates),
  ];
  const missing = [...messagesByKey]
    .filter(([key]) => !entries.has(key))
    .flatMap(([key, { uses }]) =>
      uses.slice(0, 1).map((use) => ({ ...use, text: `${JSON.stringify(key)} is missing from ${file}; ${EXTRACT}` })),
    );
  return [...missing, ...inCatalog.map((finding) => ({ file, ...finding }))];
}

/** Everything that stands between the catalogs and a wholly translated admin. */
export async function checkCatalogs(project: Project, { maxDuplicates = 2 }: CheckOptions = {}): Promise<Finding[]> {
  const { messages, findings } = await scanSource(project);
  return [
    ...findings,
    ...project.targetLocales.flatMap((locale) => checkLanguage(project, locale, messages, maxDuplicates)),
  ];
}
