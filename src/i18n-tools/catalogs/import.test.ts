import { describe, expect, test } from "vitest";
import { BUILT_IN_FORMATTERS } from "../../domain/catalogs/formatters/registry.ts";
import { moduleWith, poWith, type TemporaryProject, temporaryProject } from "../testing/temporary-project.ts";
import { chooseFormatter } from "./choose-formatter.ts";
import { exportCatalog } from "./export.ts";
import { extractCatalogs } from "./extract.ts";
import { importCatalog, type ImportOptions } from "./import.ts";

const CODE = moduleWith(
  "t`Save`",
  "t`Open`",
  "t`Close`",
  "t`Copy`",
  "t`Hi ${name}.`",
  't({ message: "Order", context: "sorting" })',
  't({ id: "menu.quit", message: "Quit" })',
);
const CATALOG = `# Imperative.\n${poWith({ Save: "Kaydet", Open: "Aç" })}`;

function turkishAndArabic(catalog = CATALOG) {
  return temporaryProject({ "src/a.ts": CODE, "locales/tr.po": catalog }, ["tr", "ar"]);
}

async function importText(project: TemporaryProject, name: string, text: string, options?: Partial<ImportOptions>) {
  const file = project.write(name, text);
  return importCatalog(project, { file, formatter: await chooseFormatter(undefined, name), ...options });
}

test.each(BUILT_IN_FORMATTERS.filter(({ name }) => name !== "pot"))(
  "$name: an export imports whole",
  async (formatter) => {
    const rest = `${poWith({ "Hi {name}.": 'Selam "{name}".', "menu.quit": "Çık" })}msgctxt "sorting"\n${poWith({ Order: "Sıra" })}`;
    using from = turkishAndArabic(poWith({ Save: "Kaydet" }) + rest);
    using to = turkishAndArabic("");
    await extractCatalogs(from);
    await importText(to, "file.po", await exportCatalog(from, formatter, "tr"), { formatter });
    expect(to.read("locales/tr.po")).toBe(from.read("locales/tr.po"));
  },
);

test("a template has every message, and importing it changes no translation", async () => {
  using project = turkishAndArabic();
  const template = await exportCatalog(project, await chooseFormatter("pot", ""), "tr");
  expect(template).toContain('msgid "Save"\nmsgstr ""');
  expect(await importText(project, "messages.pot", template, { locale: "tr" })).toMatchObject({ changes: [] });
  expect(project.read("locales/tr.po")).toContain("Kaydet");
});

test("the source language exports as English by key", async () => {
  using project = turkishAndArabic();
  const text = await exportCatalog(project, await chooseFormatter("json-nested", ""), "en");
  expect(JSON.parse(text)).toMatchObject({ "@@locale": "en", "sorting::Order": "Order", menu: { quit: "Quit" } });
});

test("merges: new text wins, while a draft, an empty entry and an obsolete one replace nothing", async () => {
  using project = turkishAndArabic(CATALOG + poWith({ Copy: "Kopya", "Hi {name}.": "Selam {name}." }));
  const file = `# Checked.\n${poWith({ Save: "Sakla", Open: "", Gone: "Yok" })}
    #, fuzzy\n${poWith({ Copy: "Çoğalt" })}#, fuzzy\n${poWith({ Close: "Kapa" })}#~ msgid "Hi {name}."\n#~ msgstr "Eski"`;
  const { changes, skipped } = await importText(project, "tr_TR.po", file);
  expect(changes).toEqual([
    { key: "Save", before: "Kaydet", after: "Sakla", fuzzy: false },
    { key: "Close", before: "", after: "Kapa", fuzzy: true },
  ]);
  expect(skipped.map(({ line }) => line)).toEqual([7, 11]);
  for (const kept of ["# Imperative.\n# Checked.", '"Aç"', '"Kopya"', '"Selam {name}."']) {
    expect(project.read("locales/tr.po")).toContain(kept);
  }
});

test("a dry run reports and writes nothing", async () => {
  using project = turkishAndArabic();
  expect((await importText(project, "tr.json", '{"Save": "Sakla"}', { dryRun: true })).changes).toHaveLength(1);
  expect(project.read("locales/tr.po")).toBe(CATALOG);
});

describe("refuses, and changes nothing", () => {
  const arabic = { Save: "حفظ", Open: "فتح", Close: "إغلاق", Copy: "نسخ", "Hi {name}.": "مرحبا {name}." };
  const english = Object.fromEntries(Object.keys(arabic).map((key) => [key, key]));
  test.each([
    ["a broken file", "tr.json", '{"Save": "Sakla",\n"Open" "Aç"}', "tr.json:2: error: invalid JSON"],
    ["a faulty message", "tr.yaml", 'Save: Sakla\n"Hi {name}.": Selam', "tr.yaml:2: error: the placeholder {name}"],
    [
      "another declared language",
      "x.json",
      '{"Save": "Sichern",\n"@@locale": "de"}',
      ":2: error: this file is marked as de",
    ],
    ["another language's name", "ar.json", '{"Save": "حفظ"}', "this file is marked as ar, not tr"],
    ["another script", "x.json", JSON.stringify(arabic, null, 1), "x.json:2: error: most of this file is not in tr"],
    ["untranslated English", "x.json", JSON.stringify(english), "most of this file is not in tr"],
    ["another program's file", "tr.json", '{"name": "left-pad"}', "none of the admin's messages"],
  ])("%s", async (_, name, text, expected) => {
    using project = turkishAndArabic();
    await expect(importText(project, name, text, { locale: "tr" })).rejects.toThrow(expected);
    expect(project.read("locales/tr.po")).toBe(CATALOG);
  });

  test("a file of no stated language", async () => {
    using project = turkishAndArabic();
    await expect(importText(project, "messages.json", '{"Save": "Sakla"}')).rejects.toThrow("--locale");
  });
});
