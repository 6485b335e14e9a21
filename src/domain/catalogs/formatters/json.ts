import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Catalog, type CatalogEntry, CatalogError, type CatalogFormatter } from "../catalog.ts";
import { lineFinder } from "../line-finder.ts";
import { flatKeys, type KeyTree, nestedKeys } from "./key-value.ts";

/** JSON has no place for a file's language. This is the key that Flutter's ARB files use for it. */
const LOCALE_KEY = "@@locale";

function parse(text: string): Catalog {
  const lineAt = lineFinder(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const what = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw new CatalogError(lineAt(errors[0].offset), {
      reason: "syntax",
      detail: `invalid JSON: ${what.toLowerCase()}`,
    });
  }
  if (root?.type !== "object") {
    throw new CatalogError(1, { reason: "syntax", detail: "expected a JSON object of keys and translations" });
  }

  function entriesOf(object: Node, prefix: string): CatalogEntry[] {
    return (object.children ?? []).flatMap(({ children: [name, value] = [], offset }) => {
      const [key, line] = [prefix + String(name?.value), lineAt(offset)];
      if (value?.type === "object") return entriesOf(value, `${key}.`);
      if (value?.type !== "string" && value?.type !== "null") throw new CatalogError(line, { reason: "not_text", key });
      return { key, translation: String(value.value ?? ""), line };
    });
  }
  const entries = entriesOf(root, "");
  const declared = entries.find(({ key }) => key === LOCALE_KEY);
  return {
    locale: declared?.translation.trim() || undefined,
    localeLine: declared?.line,
    entries: entries.filter((entry) => entry !== declared),
  };
}

function write(locale: string | undefined, keys: KeyTree): string {
  const tree = locale ? new Map([[LOCALE_KEY, locale], ...keys]) : keys;
  return `${JSON.stringify(tree, (_, value: unknown) => (value instanceof Map ? Object.fromEntries(value) : value), 2)}\n`;
}

/** Both JSON formatters read flat and nested files alike. */
export const json: CatalogFormatter = {
  name: "json",
  extensions: [".json"],
  parse,
  serialize: (catalog) => write(catalog.locale, flatKeys(catalog)),
};

export const nestedJson: CatalogFormatter = {
  ...json,
  name: "json-nested",
  serialize: (catalog) => write(catalog.locale, nestedKeys(catalog)),
};
