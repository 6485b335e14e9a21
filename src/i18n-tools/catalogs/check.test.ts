import { expect, test } from "vitest";
import { formatFinding } from "../finding.ts";
import { moduleWith, poWith, temporaryProject } from "../testing/temporary-project.ts";
import { checkCatalogs, type CheckOptions } from "./check.ts";
import { catalogStatus } from "./status.ts";

async function check(code: string[], po: string, locale = "tr", options?: CheckOptions) {
  using project = temporaryProject({ "src/a.tsx": moduleWith(...code), [`locales/${locale}.po`]: po }, [locale]);
  return (await checkCatalogs(project, options)).map(formatFinding);
}

const ROWS = 'plural(n, { one: "# row", other: "# rows" })';
const ROWS_KEY = "{n, plural, one {# row} other {# rows}}";

test("a complete catalog has no findings", async () => {
  const po = poWith({ Save: "Kaydet", [ROWS_KEY]: "{n, plural, one {# satır} other {# satır}}" });
  expect(await check(["t`Save`", ROWS], `${po}#~ msgid "Old"\n#~ msgstr "Eski"\n`)).toEqual([]);
});

test.each([
  ["missing", "t`Save`", "", 'src/a.tsx:2: error: "Save" is missing from locales/tr.po'],
  ["untranslated", "t`Save`", poWith({ Save: "" }), 'locales/tr.po:2: error: "Save" is not translated'],
  ["fuzzy", "t`Save`", `#, fuzzy\n${poWith({ Save: "Kaydet" })}`, 'locales/tr.po:3: error: "Save" is marked fuzzy'],
  ["unused", "", poWith({ Save: "Kaydet" }), 'locales/tr.po:2: error: "Save" is not used'],
  ["mislabelled", "", 'msgid ""\nmsgstr ""\n"Language: de\\n"', "locales/tr.po:3: error: the header says de"],
  ["broken ICU", "t`Hi ${name}`", poWith({ "Hi {name}": "Selam {name" }), "locales/tr.po:2: error: broken ICU"],
  [
    "lost placeholder",
    "t`Hi ${name}`",
    poWith({ "Hi {name}": "Selam" }),
    ":2: error: the placeholder {name} is missing",
  ],
  ["new placeholder", "t`Hi`", poWith({ Hi: "Selam {ad}" }), ":2: error: the placeholder {ad} is not in the source"],
  ["lost tag", "<Trans>A <b>b</b></Trans>", poWith({ "A <0>b</0>": "A b" }), ":2: error: the tag <0> is missing"],
  [
    "open tag",
    "<Trans>A <b>b</b></Trans>",
    poWith({ "A <0>b</0>": "A <0>b" }),
    ":2: error: the tag <0> has no partner",
  ],
  [
    "computed id",
    't({ id: `status.${s}`, message: "Open" })',
    "",
    "src/a.tsx:2: error: this message's id or text is computed",
  ],
  ["computed lookup", "i18n._(`status.${s}`)", "", "src/a.tsx:2: error: this message's id or text is computed"],
  ["lookup without a macro", 'i18n._("save")', "", "src/a.tsx:2: error: this message is not written with a macro"],
  ["id without English", 'msg({ id: "save" })', "", 'src/a.tsx:2: error: "save" has no English text'],
  ["code that does not parse", "t`Save` )", "", "src/a.tsx:2: error: "],
  [
    "computed id of an element",
    'import { Trans as T } from "@lingui/react"; <T id={id} />',
    "",
    "src/a.tsx:2: error: this message's id or text is computed",
  ],
  [
    "changed English under a custom id",
    't({ id: "save", message: "Save all" })',
    `#. js-lingui-explicit-id\n#. Source: "Save"\n${poWith({ save: "Kaydet" })}`,
    'locales/tr.po:4: error: the English of "save" has changed',
  ],
])("reports with file and line: %s", async (_, code, po, expected) => {
  expect(await check([code], po)).toEqual([expect.stringContaining(expected)]);
});

test("reports one id with two texts", async () => {
  const code = ['t({ id: "a", message: "One" })', 't({ id: "a", message: "Two" })'];
  expect(await check(code, poWith({ a: "Bir" }))).toEqual(['src/a.tsx:3: error: the id "a" already stands for "One"']);
});

test("reports the plural categories that a language needs and lacks", async () => {
  expect(await check([ROWS], poWith({ [ROWS_KEY]: "{n, plural, one {صف} other {# صف}}" }), "ar")).toEqual([
    "locales/ar.po:2: error: {n} lacks the cases zero, two, few, many",
  ]);
});

test("advises on a translation that more messages share than the threshold allows", async () => {
  const code = ["t`Delete`", "t`Erase`", "t`Remove`"];
  const po = poWith({ Delete: "Sil", Erase: "Sil", Remove: "Sil" });
  expect(await check(code, po)).toEqual(['locales/tr.po:2: advice: "Sil" translates "Delete", "Erase", "Remove"']);
  expect(await check(code, po, "tr", { maxDuplicates: 3 })).toEqual([]);
});

test("status counts as translated only what users would see", async () => {
  using project = temporaryProject({
    "src/a.tsx": moduleWith("t`A`", "t`B`", "t`C`", "t`D`", "t`E`"),
    "locales/tr.po": `${poWith({ A: "a", B: "", C: "{c}", Unused: "x" })}#, fuzzy\n${poWith({ D: "d" })}`,
  });
  expect(await catalogStatus(project)).toEqual([
    { locale: "tr", total: 5, translated: 1, fuzzy: 1, faulty: 1, missing: 2 },
  ]);
});
