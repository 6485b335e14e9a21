import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function packageAbove(folder: string): string {
  return existsSync(join(folder, "package.json")) || folder === dirname(folder)
    ? folder
    : packageAbove(dirname(folder));
}

/** The same from the sources and from the built server, whose depths differ. */
export const PACKAGE_FOLDER: string = packageAbove(import.meta.dirname);

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8")) as { version: string }).version;
}
