import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { CatalogFormatter } from "../../domain/catalogs/catalog.ts";
import { BUILT_IN_FORMATTERS, formatterForFile } from "../../domain/catalogs/formatters/registry.ts";
import { Refusal } from "../finding.ts";

const NAMES = BUILT_IN_FORMATTERS.map(({ name }) => name).join(", ");

async function loadFormatter(path: string): Promise<CatalogFormatter> {
  const loading: Promise<{ default?: Partial<CatalogFormatter> }> = import(pathToFileURL(resolve(path)).href);
  const { default: formatter } = await loading.catch((error: Error) => {
    throw new Refusal(`Cannot load the formatter ${path}: ${error.message}`);
  });
  if (typeof formatter?.parse === "function" && typeof formatter.serialize === "function") {
    return formatter as CatalogFormatter;
  }
  throw new Refusal(`The default export of ${path} is not a formatter: it needs parse and serialize.`);
}

/** `format` is a built-in formatter's name or the path of a module that exports one. Without it, the file decides. */
export async function chooseFormatter(format: string | undefined, file: string): Promise<CatalogFormatter> {
  if (format !== undefined && /\.[cm]?[jt]s$/.test(format)) return loadFormatter(format);
  const formatter =
    format === undefined ? formatterForFile(file) : BUILT_IN_FORMATTERS.find(({ name }) => name === format);
  if (formatter) return formatter;
  const cause =
    format === undefined ? `Cannot tell the format of ${file} from its name.` : `There is no format ${format}.`;
  throw new Refusal(`${cause} Give --format one of ${NAMES}, or the path of your own formatter.`);
}
