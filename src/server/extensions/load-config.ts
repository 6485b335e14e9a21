import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { OperatorError } from "../operator-error.ts";
import type { LoadedExtension } from "./prepare-extension.ts";

const DEFAULT_FILES = ["dragoman.config.ts", "dragoman.config.mts", "dragoman.config.js", "dragoman.config.mjs"];

/** The extensions of the config file that is named or, failing that, of the one in the working folder, if any. */
export async function loadExtensions(named: string | undefined): Promise<LoadedExtension[]> {
  const file = named ?? DEFAULT_FILES.find((name) => existsSync(name));
  if (file === undefined) return [];
  if (!existsSync(file)) throw new OperatorError(`There is no config file ${resolve(file)}.`);
  return (await import("./read-config-file.ts")).readConfigFile(resolve(file));
}
