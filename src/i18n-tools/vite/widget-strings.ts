import { readFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { matchLanguage, PSEUDO_LOCALE } from "../../domain/language.ts";

type WidgetString = string | ((...args: never[]) => string);

/** The modules in which react-aria gathers one widget's strings in all of its languages. */
export const WIDGET_DICTIONARY = /\/(?:react-aria|react-aria-components|react-stately)\/dist\/.*\/intlStrings\.m?js$/;

function nameOf(dictionary: string): string {
  return (dictionary.includes("/react-stately/") ? "state:" : "") + basename(dirname(dictionary));
}

async function languageFiles(dictionary: string): Promise<{ tag: string; path: string }[]> {
  const imports = (await readFile(dictionary, "utf8")).matchAll(/from "(\.[^"]*\/([a-z]+-[A-Z]+))\.m?js"/g);
  return Array.from(imports, ([, path, tag = ""]) => ({ tag, path: resolve(dirname(dictionary), `${path}.mjs`) }));
}

/** A dictionary's module with English alone. The other languages go into the slices of its chunk. */
export async function englishDictionary(dictionary: string, runtime: string): Promise<string> {
  const english = matchLanguage("en-US", await languageFiles(dictionary));
  if (!english) throw new Error(`${dictionary} imports no English strings: react-aria has changed its layout.`);
  return `import english from ${JSON.stringify(english.path)};
import { widgetDictionary } from ${JSON.stringify(runtime)};
export default /* @__PURE__ */ widgetDictionary(${JSON.stringify(nameOf(dictionary))}, english);`;
}

function toCode(value: WidgetString, pseudo: boolean): string {
  if (typeof value === "string") return JSON.stringify(pseudo ? `⟦${value}⟧` : value);
  return pseudo ? `(...args) => "⟦" + (${String(value)})(...args) + "⟧"` : String(value);
}

/** The code of an object with these dictionaries' strings in one language. It is not JSON: some are functions. */
export async function widgetStrings(dictionaries: readonly string[], locale: string): Promise<string> {
  const properties = dictionaries.map(async (dictionary) => {
    const file = matchLanguage(locale, await languageFiles(dictionary));
    if (!file) return [];
    const strings: Record<string, WidgetString> = (await import(pathToFileURL(file.path).href)).default;
    const fields = Object.entries(strings).map(
      ([key, value]) => `${JSON.stringify(key)}: ${toCode(value, locale === PSEUDO_LOCALE)}`,
    );
    return [`${JSON.stringify(nameOf(dictionary))}: {${fields.join()}}`];
  });
  return `{${(await Promise.all(properties)).flat().join()}}`;
}
