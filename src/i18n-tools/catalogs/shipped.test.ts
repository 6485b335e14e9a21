import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { devNull } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadProject } from "../project.ts";
import { REPOSITORY } from "../testing/temporary-project.ts";
import { loadCatalog } from "./catalog-file.ts";

const project = loadProject(REPOSITORY);
const hasGettext = !spawnSync("msgfmt", ["--version"]).error;

function msgfmt(catalog) {
  return spawnSync("msgfmt", ["--check", "--output-file", devNull, "-"], { input: catalog, encoding: "utf8" });
}

test.each(project.targetLocales)("%s has a glossary, and its header names its translator", (locale) => {
  expect(existsSync(join(dirname(project.catalogPath(locale)), "glossary.md"))).toBe(true);
  expect(loadCatalog(project, locale).headers["Last-Translator"]).toMatch(/\S/);
});

describe.runIf(hasGettext)("gettext's msgfmt", () => {
  test.each(project.targetLocales)("accepts %s without a warning", (locale) => {
    expect(msgfmt(readFileSync(project.catalogPath(locale)))).toMatchObject({ status: 0, stderr: "" });
  });

  test("refuses a catalog with a message twice", () => {
    const twice = `${readFileSync(project.catalogPath("tr"), "utf8")}\nmsgid "Save"\nmsgstr "Sakla"\n`;
    expect(msgfmt(twice).stderr).toContain("duplicate message definition");
  });
});
