import type { WorkspaceSettings } from "../wire/preferences.ts";

/** The workspace's languages. The first is the default, from which the others are translated. */
export type ContentLocales = readonly [string, ...string[]];

export function contentLocalesOf({ defaultLocale, locales }: Omit<WorkspaceSettings, "timezone">): ContentLocales {
  const source = defaultLocale ?? "en";
  return [source, ...locales.filter((locale) => locale !== source)];
}
