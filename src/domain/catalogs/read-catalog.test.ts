import * as fc from "fast-check";
import { expect, test } from "vitest";
import { type CatalogFormatter, qualifiedKey } from "./catalog.ts";
import { json, nestedJson } from "./formatters/json.ts";
import { po } from "./formatters/po.ts";
import { xliff } from "./formatters/xliff.ts";
import { yaml } from "./formatters/yaml.ts";
import { readCatalog } from "./read-catalog.ts";

function read(file: string | Uint8Array, formatter: CatalogFormatter, charset?: string) {
  return readCatalog(typeof file === "string" ? Buffer.from(file) : file, formatter, charset);
}

function pairs({ entries }: { entries: { key: string; translation: string }[] }) {
  return new Map(entries.map((entry) => [qualifiedKey(entry), entry.translation]));
}

const PIECES = [..."ab.. \n\t\"'\\<>&#:{}-ışب".split(""), "😀", "No", "null", "__proto__", "1", "]]>"];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });
const entries = fc.uniqueArray(
  fc.record({ key: text.filter(Boolean), context: fc.constantFrom(undefined, "verb"), translation: text }),
  { selector: qualifiedKey },
);

test.each([po, json, nestedJson, yaml, xliff])("$name reads back what it writes", async (formatter) => {
  await fc.assert(
    fc.property(entries, (entries) => {
      const catalog = read(formatter.serialize({ locale: "tr", entries }), formatter);
      expect(catalog.locale).toBe("tr");
      expect(pairs(catalog)).toEqual(pairs({ entries }));
    }),
    { seed: 1, numRuns: 200 },
  );
});

const FROM_POEDIT = String.raw`msgid ""
msgstr ""
"Language: tr_TR\n"
"Content-Type: text/plain; charset=UTF-8\n"

# Too long?
#, fuzzy, c-format
#| msgid "Open"
msgid ""
"Open the "
"row"
msgstr ""
"Satırı "
"aç"

#~| msgid "Older"
#~ msgid "Old"
#~ msgstr ""
#~ "Eski"
`.replaceAll("\n", "\r\n");

const LEGACY = Buffer.from(FROM_POEDIT.replace("UTF-8", "windows-1254").replaceAll("ı", "\xfd"), "latin1");

test.each([
  ["UTF-8", Buffer.from(FROM_POEDIT)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${FROM_POEDIT}`)],
  ["UTF-16", Buffer.from(`\ufeff${FROM_POEDIT}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(FROM_POEDIT, "utf16le").swap16()],
  ["a declared code page", LEGACY],
])("reads a wrapped PO file with CRLF in %s", (_, bytes) => {
  expect(read(bytes, po)).toMatchObject({
    locale: "tr_TR",
    entries: [
      { key: "Open the row", translation: "Satırı aç", fuzzy: true, comments: ["Too long?"], line: 12 },
      { key: "Old", translation: "Eski", obsolete: true },
    ],
  });
});

test("reads an undeclared code page only when told which", () => {
  const bytes = Buffer.from('{\n"Open": "A\xe7"}', "latin1");
  expect(() => read(bytes, json)).toThrow("line 2: wrong_charset");
  expect(pairs(read(bytes, json, "windows-1254")).get("Open")).toBe("Aç");
});

test("YAML's bare words and numbers stay text, and a lone top key need not be a language", () => {
  const catalog = read("nav:\n  no: No\n  version: 1.10\n  empty:\n", yaml);
  expect(catalog.locale).toBeUndefined();
  expect(Object.fromEntries(pairs(catalog))).toEqual({ "nav.no": "No", "nav.version": "1.10", "nav.empty": "" });
});

test("reads XLIFF 2 with segments, inline placeholders and states", () => {
  const file = `<xliff version="2.0" srcLang="en" trgLang="tr"><file id="f"><unit id="greeting">
    <segment state="final"><source>Hi. </source><target>Selam. </target></segment>
    <segment state="initial"><source>{n} new</source><target><ph id="1" equiv="{n}"/> <![CDATA[yeni]]></target></segment>
  </unit></file></xliff>`;
  expect(read(file, xliff)).toMatchObject({
    locale: "tr",
    entries: [{ key: "greeting", source: "Hi. {n} new", translation: "Selam. {n} yeni", fuzzy: true }],
  });
});

test.each([
  ["an open quote", po, 'msgid "a"\nmsgstr "b', "line 2: syntax"],
  ["a bare quote", po, 'msgid "a"\nmsgstr "say "b""', "line 2: syntax"],
  ["a cut-off entry", po, 'msgid "a"\nmsgstr "b"\nmsgid "c"', "line 3: syntax"],
  ["a lost msgstr", po, 'msgid "a"\nmsgid "c"\nmsgstr "d"', "line 1: syntax"],
  ["an unknown escape", po, 'msgid "a"\nmsgstr "C:\\data"', "line 2: syntax"],
  ["gettext plurals", po, 'msgid "a"\nmsgid_plural "b"', "line 2: gettext_plural"],
  ["an unknown charset", po, FROM_POEDIT.replace("UTF-8", "klingon"), "line 4: unknown_charset"],
  ["UTF-8 declared as a code page", po, FROM_POEDIT.replace("UTF-8", "ISO-8859-9"), "line 4: wrong_charset"],
  ["a key given twice", json, '{"a.b": "x",\n"a": {"b": "y"}}', "line 2: duplicate_key"],
  ["a number", json, '{\n"a": 1}', "line 2: not_text"],
  ["a list", json, "[]", "line 1: syntax"],
  ["an unquoted placeholder", yaml, "a: b\nc: {count}", "line 2: not_text"],
  ["text cut short by an unquoted #", yaml, "a: b\nc: Satır # silindi", "line 2: syntax"],
  ["bad indentation", yaml, 'a: "b"\n  c: d', "line 2: syntax"],
  ["an open element", xliff, "<xliff>\n<file>\n</xliff>", "line 3: syntax"],
])("refuses %s with its line", (_, formatter, file, expected) => {
  expect(() => read(file, formatter)).toThrow(expected);
});
