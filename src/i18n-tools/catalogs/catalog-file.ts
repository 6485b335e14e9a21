import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import {
  type Catalog,
  type CatalogEntry,
  CatalogError,
  type CatalogFormatter,
  qualifiedKey,
} from "../../domain/catalogs/catalog.ts";
import { po } from "../../domain/catalogs/formatters/po.ts";
import { readCatalog } from "../../domain/catalogs/read-catalog.ts";
import { describeFault, Refusal } from "../finding.ts";
import type { Project } from "../project.ts";

export function readCatalogFile(path: string, shownAs: string, formatter: CatalogFormatter, charset?: string): Catalog {
  try {
    return readCatalog(readFileSync(path), formatter, charset);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    throw new Refusal([{ file: shownAs, line: error.line, text: describeFault(error.fault) }]);
  }
}

function newCatalog(locale: string): Catalog {
  const name = new Intl.DisplayNames("en", { type: "language" }).of(locale) ?? locale;
  return {
    comments: [`Dragoman's admin in ${name}. See docs/translating.md.`],
    headers: { "Project-Id-Version": "Dragoman", "PO-Revision-Date": "", "Last-Translator": "", "Language-Team": name },
    entries: [],
  };
}

/** A language's own catalog; an empty one if it has no file yet. */
export function loadCatalog(project: Project, locale: string): Catalog {
  const path = project.catalogPath(locale);
  return existsSync(path) ? readCatalogFile(path, project.shortPath(path), po) : newCatalog(locale);
}

export function saveCatalog(project: Project, locale: string, catalog: Catalog): void {
  const path = project.catalogPath(locale);
  const text = po.serialize({ ...catalog, locale });
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  // A write that is cut short must not leave half a catalog.
  writeFileSync(`${path}.tmp`, text);
  renameSync(`${path}.tmp`, path);
}

/** The entries in use, by their qualified key. */
export function liveEntries({ entries }: Catalog): Map<string, CatalogEntry> {
  return new Map(entries.filter(({ obsolete }) => !obsolete).map((entry) => [qualifiedKey(entry), entry]));
}
