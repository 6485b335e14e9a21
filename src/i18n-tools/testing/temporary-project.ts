import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { loadProject, type Project } from "../project.ts";

export const REPOSITORY = resolve(import.meta.dirname, "../../..");

export interface TemporaryProject extends Project, Disposable {
  root: string;
  /** Returns the file's full path. */
  write: (file: string, content: string | Uint8Array) => string;
  read: (file: string) => string;
}

/** A folder with these files, its code in `src` and its catalogs in `locales/<tag>.po`. */
export function temporaryProject(files: Record<string, string>, locales = ["tr"]): TemporaryProject {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "dragoman-i18n-")));
  function write(file: string, content: string | Uint8Array): string {
    const path = join(root, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }
  const config = {
    locales: ["en", ...locales],
    sourceLocale: "en",
    catalogs: [{ path: "<rootDir>/locales/{locale}", include: ["<rootDir>/src"] }],
    runtimeConfigModule: { i18n: ["virtual:i18n-runtime", "i18n"] },
  };
  write("lingui.config.ts", `export default ${JSON.stringify(config)};`);
  for (const [file, content] of Object.entries(files)) write(file, content);
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"), "junction");
  return {
    ...loadProject(root),
    root,
    write,
    read: (file) => readFileSync(join(root, file), "utf8"),
    [Symbol.dispose]: () => rmSync(root, { recursive: true }),
  };
}

/** A module with the macros imported on line 1, and each of `lines` from line 2 on. */
export function moduleWith(...lines: string[]): string {
  const imports = 'import { msg, plural, t } from "@lingui/core/macro"; import { Trans } from "@lingui/react/macro";';
  return [imports, ...lines.map((line) => `${line};`)].join("\n");
}

/** A PO file without a header, whose n-th translation is on line 2n. */
export function poWith(translations: Record<string, string>): string {
  return Object.entries(translations)
    .map(([key, translation]) => `msgid ${JSON.stringify(key)}\nmsgstr ${JSON.stringify(translation)}\n`)
    .join("");
}
