import { type Catalog, type CatalogEntry, qualifiedKey } from "../../domain/catalogs/catalog.ts";
import type { SourceMessage } from "../source/scan-source.ts";
import { liveEntries } from "./catalog-file.ts";

function holdsWork({ translation, comments }: CatalogEntry): boolean {
  return translation !== "" || Boolean(comments?.length);
}

/** One entry for each message in the code. A translator's work on any other entry stays, as obsolete. */
export function mergeSource(catalog: Catalog, messages: readonly SourceMessage[]): Catalog {
  const known = new Map(catalog.entries.filter(holdsWork).map((entry) => [qualifiedKey(entry), entry]));
  for (const [key, entry] of liveEntries(catalog)) if (holdsWork(entry)) known.set(key, entry);

  const current = messages.map(({ entry, notes, uses }): CatalogEntry => {
    const { translation = "", comments, fuzzy, source } = known.get(qualifiedKey(entry)) ?? {};
    known.delete(qualifiedKey(entry));
    // A custom id outlives a change of its English, after which the translation needs another look.
    const outdated = translation !== "" && source !== undefined && source !== entry.source;
    const origins = [...new Set(uses.map(({ file }) => file))];
    return { ...entry, translation, comments, fuzzy: fuzzy || outdated, notes, origins };
  });
  const obsolete = [...known]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, entry]) => ({ ...entry, obsolete: true, notes: [], origins: [] }));
  return { ...catalog, entries: [...current, ...obsolete] };
}
