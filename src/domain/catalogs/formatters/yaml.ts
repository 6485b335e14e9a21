import { isMap, isScalar, parseDocument, stringify, type YAMLMap } from "yaml";
import { canonicalLocale } from "../../locale-tag.ts";
import { type Catalog, type CatalogEntry, CatalogError, type CatalogFormatter } from "../catalog.ts";
import { lineFinder } from "../line-finder.ts";
import { nestedKeys } from "./key-value.ts";

/** Whether a lone top key names a language, as `tr` does. `nav` and `app` are well-formed tags too, but do not. */
function isLocaleKey(key: string): boolean {
  const tag = canonicalLocale(key);
  const spelt = tag?.toLowerCase() === key.replaceAll("_", "-").toLowerCase();
  return tag !== undefined && spelt && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
}

function parse(text: string): Catalog {
  const lineAt = lineFinder(text);
  // The failsafe schema reads every scalar as text, so that `No` and `1.10` stay what the translator typed.
  const { errors, contents } = parseDocument(text, { schema: "failsafe", prettyErrors: false, uniqueKeys: false });
  if (errors[0]) {
    throw new CatalogError(lineAt(errors[0].pos[0]), {
      reason: "syntax",
      detail: `invalid YAML: ${errors[0].message}`,
    });
  }
  if (!isMap(contents)) throw new CatalogError(1, { reason: "syntax", detail: "expected keys and translations" });

  function pairsOf(map: YAMLMap): { name: string; line: number; value: unknown }[] {
    return map.items.map(({ key, value }) => {
      if (isScalar(key)) return { name: String(key.value), line: lineAt(key.range?.[0] ?? 0), value };
      throw new CatalogError(lineAt(map.range?.[0] ?? 0), { reason: "syntax", detail: "a key here needs quotes" });
    });
  }

  function entriesOf(map: YAMLMap, prefix: string): CatalogEntry[] {
    return pairsOf(map).flatMap(({ name, line, value }) => {
      const key = prefix + name;
      // Unquoted, `{count}` is a map to YAML.
      if (isMap(value) && value.items.every((item) => item.value !== null)) return entriesOf(value, `${key}.`);
      if (!isScalar(value)) throw new CatalogError(line, { reason: "not_text", key });
      // In a plural `#` is the number, and unquoted it would silently turn the rest of the line into a comment.
      if (value.type === "PLAIN" && value.value !== "" && value.comment !== undefined) {
        throw new CatalogError(line, { reason: "syntax", detail: "text with a # in or after it needs quotes" });
      }
      const absent = value.type === "PLAIN" && /^(?:~|null)$/.test(String(value.value));
      return { key, translation: absent ? "" : String(value.value), line };
    });
  }

  const [top, ...others] = pairsOf(contents);
  return top && others.length === 0 && isMap(top.value) && isLocaleKey(top.name)
    ? { locale: top.name, localeLine: top.line, entries: entriesOf(top.value, "") }
    : { entries: entriesOf(contents, "") };
}

/** Nested keys under the language's tag, as Rails has them. */
export const yaml: CatalogFormatter = {
  name: "yaml",
  extensions: [".yaml", ".yml"],
  parse,
  serialize(catalog) {
    const keys = nestedKeys(catalog);
    return stringify(catalog.locale ? new Map([[catalog.locale, keys]]) : keys, {
      lineWidth: 0,
      defaultStringType: "QUOTE_DOUBLE",
      doubleQuotedAsJSON: true,
      compat: "yaml-1.1",
    });
  },
};
