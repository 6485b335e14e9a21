import { type Catalog, CatalogError, type CatalogFormatter } from "../../domain/catalogs/catalog.ts";
import { BUILT_IN_FORMATTERS, formatterForFile } from "../../domain/catalogs/formatters/registry.ts";
import { readCatalog } from "../../domain/catalogs/read-catalog.ts";
import { badRequest, invalid } from "../../domain/errors/failure.ts";
import type { Problem } from "../../domain/errors/problem.ts";
import { matchLanguage } from "../../domain/language.ts";
import { canonicalLocale } from "../../domain/locale-tag.ts";
import { fallbackChain } from "../../domain/localized.ts";

export function chooseFormatter(format: string | undefined, fileName = ""): CatalogFormatter {
  const formatter = format ? BUILT_IN_FORMATTERS.find(({ name }) => name === format) : formatterForFile(fileName);
  if (formatter) return formatter;
  if (format) {
    const choices = BUILT_IN_FORMATTERS.map(({ name }) => name);
    throw badRequest({ field: "format", reason: "not_a_choice", params: { choices } });
  }
  const endings = [...new Set(BUILT_IN_FORMATTERS.flatMap(({ extensions }) => extensions))];
  throw badRequest({ reason: "catalog_format_unknown", params: { endings } });
}

function problemOf({ line, fault }: CatalogError): Problem {
  switch (fault.reason) {
    case "syntax":
      return { reason: "catalog_syntax", params: { line, detail: fault.detail } };
    case "unknown_charset":
    case "wrong_charset":
      return { reason: "catalog_charset", params: { line, charset: fault.charset } };
    case "duplicate_key":
      return { reason: "catalog_duplicate_key", params: { line, key: fault.key } };
    case "not_text":
      return { reason: "catalog_not_text", params: { line, key: fault.key } };
    case "gettext_plural":
      return { reason: "catalog_gettext_plural", params: { line } };
  }
}

export function readCatalogFile(bytes: Uint8Array, formatter: CatalogFormatter, charset?: string): Catalog {
  let catalog: Catalog;
  try {
    catalog = readCatalog(bytes, formatter, charset);
  } catch (error) {
    if (error instanceof CatalogError) throw invalid(problemOf(error));
    // The parsers recurse, so a file of nothing but brackets uses up the stack.
    if (error instanceof RangeError)
      throw invalid({ reason: "catalog_syntax", params: { line: 1, detail: "nested too deeply" } });
    throw error;
  }
  const entries = catalog.entries.filter(({ obsolete }) => !obsolete);
  if (entries.length === 0) throw invalid({ reason: "catalog_empty" });
  return { ...catalog, entries };
}

/** The language to import into. A file marked `de_DE` goes into `de` where the workspace has only that. */
export function localeOfCatalog(catalog: Catalog, asked: string | undefined, known: readonly string[]): string {
  const stated = canonicalLocale(catalog.locale ?? "");
  if (asked && stated && !matchLanguage(stated, [{ tag: asked }])) {
    throw invalid({ field: "locale", reason: "catalog_other_language", params: { stated, asked } });
  }
  if (asked) return asked;
  if (!stated) throw invalid({ field: "locale", reason: "catalog_language_unknown" });
  const readable = (tag: string): boolean => known.includes(tag) && matchLanguage(stated, [{ tag }]) !== undefined;
  return fallbackChain(stated, stated).find(readable) ?? stated;
}
