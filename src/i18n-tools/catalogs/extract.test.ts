import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProject } from "../project.ts";
import { moduleWith, poWith, temporaryProject } from "../testing/temporary-project.ts";
import { extractCatalogs } from "./extract.ts";

const TRANSLATED = `# Short, to fit the button.\n${poWith({ Save: "Kaydet" })}`;

test("writes contexts, comments, custom ids and origins, and starts a new language's catalog", async () => {
  using project = temporaryProject({
    "src/b.ts": moduleWith('t({ message: "Order", context: "sorting", comment: "A column heading" })'),
    "src/a.tsx": moduleWith('msg({ id: "menu.open", message: "Open" })', "t`Hi ${user.name}`"),
  });
  expect(await extractCatalogs(project)).toEqual([
    { locale: "tr", added: ["Hi {0}", "sorting::Order", "menu.open"], removed: [], untranslated: 3 },
  ]);
  expect(project.read("locales/tr.po").split("\n\n").slice(1)).toEqual([
    '#. placeholder {0}: user.name\n#: src/a.tsx\nmsgid "Hi {0}"\nmsgstr ""',
    '#. A column heading\n#: src/b.ts\nmsgctxt "sorting"\nmsgid "Order"\nmsgstr ""',
    '#. js-lingui-explicit-id\n#. Source: "Open"\n#: src/a.tsx\nmsgid "menu.open"\nmsgstr ""\n',
  ]);
});

test("moving code within a file changes no catalog", async () => {
  using project = temporaryProject({ "src/a.ts": moduleWith("t`Save`", "t`Open`"), "locales/tr.po": TRANSLATED });
  await extractCatalogs(project);
  const before = project.read("locales/tr.po");
  project.write("src/a.ts", moduleWith("", "t`Open`", "t`Save`"));
  await extractCatalogs(project);
  expect(project.read("locales/tr.po")).toBe(before);
});

test("a translation and its comment outlive the removal of their message, until a purge", async () => {
  using project = temporaryProject({ "src/a.ts": "", "locales/tr.po": TRANSLATED + poWith({ Open: "" }) });
  expect(await extractCatalogs(project)).toMatchObject([{ removed: ["Save", "Open"] }]);
  expect(project.read("locales/tr.po")).toContain('#~ msgid "Save"');
  expect(project.read("locales/tr.po")).not.toContain("Open");

  project.write("src/a.ts", moduleWith("t`Save`"));
  expect(await extractCatalogs(project)).toMatchObject([{ added: ["Save"], untranslated: 0 }]);
  expect(project.read("locales/tr.po")).toContain(
    '# Short, to fit the button.\n#: src/a.ts\nmsgid "Save"\nmsgstr "Kaydet"',
  );

  project.write("src/a.ts", "");
  await extractCatalogs(project, { purge: true });
  expect(project.read("locales/tr.po")).not.toContain("Kaydet");
});

test("new English under a custom id turns its translation into a draft", async () => {
  using project = temporaryProject({
    "src/a.ts": moduleWith('t({ id: "save", message: "Save all" })'),
    "locales/tr.po": `#. js-lingui-explicit-id\n#. Source: "Save"\n${poWith({ save: "Kaydet" })}`,
  });
  await extractCatalogs(project);
  expect(project.read("locales/tr.po")).toContain('#, fuzzy\nmsgid "save"\nmsgstr "Kaydet"');
});

test.each([
  ["code that does not parse", { "src/a.ts": moduleWith("t`Save` )") }, "src/a.ts:2"],
  ["another language's broken catalog", { "locales/ar.po": '<<<<<<< HEAD\nmsgid "A"' }, "locales/ar.po:1"],
])("writes nothing given %s", async (_, files, place) => {
  using project = temporaryProject({ "locales/tr.po": TRANSLATED, ...files }, ["tr", "ar"]);
  await expect(extractCatalogs(project)).rejects.toThrow(place);
  expect(project.read("locales/tr.po")).toBe(TRANSLATED);
});

test("a misspelt locale is refused with its spelling", () => {
  using project = temporaryProject({});
  project.write("other/lingui.config.ts", project.read("lingui.config.ts").replace('"tr"', '"pt_br"'));
  expect(() => loadProject(join(project.root, "other"))).toThrow("Write pt-BR.");
});
