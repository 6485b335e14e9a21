import type { CatalogFormatter } from "../catalog.ts";
import { json, nestedJson } from "./json.ts";
import { po, pot } from "./po.ts";
import { xliff } from "./xliff.ts";
import { yaml } from "./yaml.ts";

export const BUILT_IN_FORMATTERS: readonly CatalogFormatter[] = [po, pot, json, nestedJson, yaml, xliff];

export function formatterForFile(
  fileName: string,
  formatters: readonly CatalogFormatter[] = BUILT_IN_FORMATTERS,
): CatalogFormatter | undefined {
  return formatters.find(({ extensions }) => extensions.some((ending) => fileName.toLowerCase().endsWith(ending)));
}
