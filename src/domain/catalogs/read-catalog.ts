import { type Catalog, CatalogError, type CatalogFormatter, qualifiedKey } from "./catalog.ts";
import { decodeText } from "./decode-text.ts";

/** Reads a file's bytes, or throws a `CatalogError`. `charset` overrides what the file declares. */
export function readCatalog(bytes: Uint8Array, formatter: CatalogFormatter, charset?: string): Catalog {
  const catalog = formatter.parse(decodeText(bytes, charset ? () => charset : formatter.declaredCharset));
  const seen = new Set<string>();
  for (const entry of catalog.entries.filter(({ obsolete }) => !obsolete)) {
    const key = qualifiedKey(entry);
    if (seen.has(key)) throw new CatalogError(entry.line ?? 1, { reason: "duplicate_key", key });
    seen.add(key);
  }
  return catalog;
}
