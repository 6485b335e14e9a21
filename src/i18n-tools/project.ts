import { globSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { getConfig, type LinguiConfigNormalized } from "@lingui/conf";
import { canonicalLocale } from "../domain/locale-tag.ts";
import { Refusal } from "./finding.ts";

/** What lingui.config.ts says, in the terms that the tools need. */
export interface Project {
  config: LinguiConfigNormalized;
  sourceLocale: string;
  /** Every language but the source, which lives in the code and has no catalog. */
  targetLocales: string[];
  catalogPath: (locale: string) => string;
  sourceFiles: () => string[];
  /** A path as catalogs and reports spell it: from the root, with forward slashes. */
  shortPath: (path: string) => string;
}

export function loadProject(root: string): Project {
  const config = getConfig({ cwd: root });
  const [catalog, ...others] = config.catalogs;
  if (!catalog || others.length > 0) throw new Refusal("lingui.config.ts must have exactly one entry in `catalogs`.");
  const misspelt = config.locales.find((tag) => canonicalLocale(tag) !== tag);
  if (misspelt !== undefined) {
    const fix = canonicalLocale(misspelt) ?? "a language tag such as de or pt-BR";
    throw new Refusal(`lingui.config.ts lists the locale "${misspelt}". Write ${fix}.`);
  }

  const patterns = catalog.include.map((folder) => join(folder, "**/*.{ts,tsx}"));
  const exclude = [...(catalog.exclude ?? []), "**/*.d.ts"];
  const shortPath = (path: string): string => relative(root, resolve(root, path)).replaceAll("\\", "/");
  return {
    config,
    sourceLocale: config.sourceLocale,
    targetLocales: config.locales.filter((tag) => tag !== config.sourceLocale),
    catalogPath: (locale) => resolve(root, `${catalog.path.replaceAll("{locale}", locale)}.po`),
    sourceFiles: () =>
      globSync(patterns.map(shortPath), { cwd: root, exclude })
        .map((file) => resolve(root, file))
        .sort(),
    shortPath,
  };
}
