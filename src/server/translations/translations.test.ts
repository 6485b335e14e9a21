import { beforeEach, describe, expect, test } from "vitest";
import { useServer } from "../testing/test-server.ts";

const server = useServer();
const PATH = "/api/translations";

const put = (body) => server.admin.ok("PUT", PATH, body);
const write = (key, texts) => put(Object.entries(texts).map(([locale, value]) => ({ key, locale, value })));
const stringsIn = async (locale) => (await server.anonymous.get(`/api/i18n/${locale}`)).strings;
const keysWhere = async (query = {}) => (await server.admin.get(PATH, query)).entries.map(({ key }) => key);
const clear = async () => server.admin.ok("DELETE", PATH, { keys: await keysWhere() });
const upload = (query, file) => server.admin.post(`${PATH}/import?${query}`, file);
const download = async (query) => (await server.admin.send("GET", `${PATH}/export?${query}`)).text;

beforeEach(async () => {
  await server.admin.patch("/api/settings", { defaultLocale: "en", locales: ["de", "pt"] });
  await clear();
});

test("anyone reads a language, falling back from pt-BR to pt to the default", async () => {
  expect(await put({ key: "bus", locale: "pt_br", value: "ônibus" })).toEqual({
    key: "bus",
    locale: "pt-BR",
    value: "ônibus",
  });
  await write("bus", { en: "bus", pt: "autocarro" });
  await write("car", { en: "car", pt: "carro" });
  await write("van", { en: "van" });
  await write("tram", { de: "Tram" });
  expect(await server.anonymous.get("/api/i18n/pt-br")).toEqual({
    locale: "pt-BR",
    strings: { bus: "ônibus", car: "carro", van: "van" },
  });
  await server.admin.patch("/api/settings", { defaultLocale: "de" });
  expect(await stringsIn("pt-BR")).toEqual({ bus: "ônibus", car: "carro", tram: "Tram" });
  for (const tag of ["turkish", "*"]) {
    expect(await server.anonymous.refusal("GET", `/api/i18n/${tag}`)).toBe("400 BAD_REQUEST locale:invalid_locale");
  }
});

test("an app on another origin revalidates, and downloads again only when its own strings change", async () => {
  await write("hi", { en: "Hi", de: "Hallo" });
  const app = server.anonymous.with({ origin: "https://app.example.com" });
  const { headers } = await app.send("GET", "/api/i18n/de");
  expect(headers.get("cache-control")).toBe("public, no-cache");
  expect(headers.get("access-control-allow-origin")).toBe("*");
  expect((await app.send("OPTIONS", "/api/i18n/de")).headers.get("access-control-allow-headers")).toBe("*");
  const again = () => app.with({ "if-none-match": `"x", W/${headers.get("etag")}` }).send("GET", "/api/i18n/de");
  await write("hi", { pt: "Olá" });
  expect(await again()).toMatchObject({ status: 304, text: "" });
  await write("hi", { de: null });
  expect((await again()).json.data.strings).toEqual({ hi: "Hi" });
});

test("everything else is for admins", async () => {
  const member = await server.member();
  const routes = ["GET ", "GET /progress", "GET /export", "PUT ", "DELETE ", "POST /rename", "POST /import"];
  for (const [method = "", rest] of routes.map((route) => route.split(" "))) {
    expect(await member.refusal(method, PATH + rest)).toBe("403 FORBIDDEN admin_only");
    expect(await server.anonymous.refusal(method, PATH + rest)).toMatch(/^401/);
  }
});

test.each([
  [{ key: "" }, "1.key:required"],
  [{ key: "字".repeat(801) }, "1.key:too_long"],
  [{ key: "@@locale" }, "1.key:reserved_name"],
  [{ locale: "__proto__" }, "1.locale:invalid_locale"],
  [{ value: 5 }, "1.value:wrong_type"],
  [{ value: undefined }, "1.value:required"],
  [{ value: "a\0" }, "1.value:invalid_characters"],
])("one bad item refuses the whole batch (%#)", async (bad, problem) => {
  const good = { key: "a", locale: "en", value: "A" };
  expect(await server.admin.refusal("PUT", PATH, [good, { ...good, ...bad }])).toBe(`422 VALIDATION ${problem}`);
  expect(await keysWhere()).toEqual([]);
});

test("of several people who edit one text at once, one wins and the others are told", async () => {
  await write("hi", { de: "Hallo" });
  const values = ["Servus", "Moin", "Tag", "Grüezi"];
  const outcomes = await Promise.all(
    values.map((value) => server.admin.refusal("PUT", PATH, { key: "hi", locale: "de", value, expected: "Hallo" })),
  );
  expect(outcomes.toSorted()).toEqual(["200", ...Array(3).fill("409 CONFLICT translation_changed")]);
  expect(await stringsIn("de")).toEqual({ hi: values[outcomes.indexOf("200")] });
});

test("a translation is outdated from a change of its source until it is changed or reviewed", async () => {
  const outdatedIn = (locale) => keysWhere({ status: "outdated", locale });
  await write("save", { de: "Speichern" });
  await write("save", { en: "Save", pt: "Guardar" });
  expect(await keysWhere({ status: "outdated" })).toEqual([]);
  await write("save", { en: "Keep" });
  expect(await outdatedIn("de")).toEqual(["save"]);
  await write("save", { en: "Save" });
  expect(await outdatedIn("de")).toEqual([]);

  await write("save", { de: "Speichern", pt: "Guardar tudo", en: "Save all" });
  expect((await server.admin.get(PATH)).entries[0].texts).toEqual({
    en: { value: "Save all" },
    de: { value: "Speichern", formerSource: "Save" },
    pt: { value: "Guardar tudo" },
  });
  await put({ key: "save", locale: "de", value: "Speichern", reviewed: true });
  expect(await outdatedIn("de")).toEqual([]);
});

test("progress, filters and search", async () => {
  await write("a", { en: "Hi {name}", de: "Grüße", pt: "Olá {name}" });
  await write("b", { en: "One", de: "Eins" });
  await write("b", { en: "Two" });
  expect(await server.admin.get(`${PATH}/progress`)).toEqual([
    { locale: "en", total: 2, translated: 2, missing: 0, outdated: 0, warnings: 0 },
    { locale: "de", total: 2, translated: 1, missing: 0, outdated: 1, warnings: 1 },
    { locale: "pt", total: 2, translated: 1, missing: 1, outdated: 0, warnings: 0 },
  ]);
  expect(await keysWhere({ status: "missing" })).toEqual(["b"]);
  expect(await keysWhere({ status: "missing", locale: "de" })).toEqual([]);
  expect(await keysWhere({ status: "warnings" })).toEqual(["a"]);
  expect(await keysWhere({ q: "GRUSSE" })).toEqual(["a"]);
});

test("keys are renamed and deleted, and a reader catches up from its revision", async () => {
  for (const key of ["a", "b", "c"]) await write(key, { en: key, de: key.toUpperCase() });
  const { revision } = await server.admin.get(PATH);
  const rename = (from, to) => server.admin.refusal("POST", `${PATH}/rename`, { from, to });
  expect(await rename("a", "b")).toBe("409 CONFLICT to:translation_key_taken");
  expect(await rename("x", "y")).toBe("404 NOT_FOUND translation_key_not_found");
  expect(await rename("a", "__proto__")).toBe("200");
  await write("b", { de: "", en: "b" });
  await write("c", { de: "C" });
  expect(await server.admin.get(PATH, { since: revision })).toMatchObject({
    count: 3,
    entries: [{ key: "__proto__" }, { key: "b" }],
  });
  await server.admin.ok("DELETE", PATH, { keys: ["b", "c"] });
  expect(Object.entries(await stringsIn("de"))).toEqual([["__proto__", "A"]]);
});

describe("files", () => {
  const KEYS = ["__proto__", "constructor.prototype", "menu", "menu.file", "a.b.c", "No", "1", " Two words. ", "ключ"];

  test.each(["po", "json", "json-nested", "yaml", "xliff"])("an export as %s imports as it was", async (format) => {
    for (const key of KEYS) await write(key, { en: `${key} {n}`, de: ` "${key}" <b>&\\ #{n}\n\tä😀 ` });
    await write("untranslated", { en: "Only English" });
    const before = (await server.admin.get(PATH)).entries;
    const files = [await download(`format=${format}&locale=de`), await download(`format=${format}`)];
    await clear();
    for (const file of files) await upload(`format=${format}`, file);
    expect((await server.admin.get(PATH)).entries).toEqual(before);
  });

  test("a dry run counts, and stored texts can be kept", async () => {
    await write("a", { en: "A", de: "alt" });
    await write("b", { en: "B {n}" });
    await write("c", { de: "gleich" });
    const file = { a: "neu", b: "ohne", c: "gleich", d: "" };
    const report = { locale: "de", added: 1, differing: 1, unchanged: 1, skipped: 1, warnings: 1 };
    expect(await upload("fileName=x.JSON&locale=de&dryRun=true", file)).toEqual(report);
    expect(await stringsIn("de")).toEqual({ a: "alt", b: "B {n}", c: "gleich" });
    expect(await upload("format=json&locale=de&keepExisting=true", file)).toEqual(report);
    expect(await stringsIn("de")).toEqual({ a: "alt", b: "ohne", c: "gleich" });
  });

  test("an outdated text goes out as a draft, and a file made from an older source comes in outdated", async () => {
    await write("a", { en: "Save", de: "Speichern" });
    const early = await download("format=po&locale=de");
    await write("a", { en: "Save all" });
    const late = await download("format=po&locale=de");
    expect(JSON.parse(await download("format=json&locale=de")).a).toBe("Speichern");
    expect(await upload("format=po", late)).toMatchObject({ skipped: 1 });
    await upload("format=po", early.replace("Speichern", "Sichern"));
    expect(await keysWhere({ status: "outdated", q: "sichern" })).toEqual(["a"]);
    await upload("format=po", late.replace("#, fuzzy\n", "").replace("Speichern", "Sichern"));
    expect(await keysWhere({ status: "outdated" })).toEqual([]);
  });

  test("a template gives the default language's texts, and a regional file goes to its language", async () => {
    await upload("format=pot", 'msgctxt "verb"\nmsgid "Order"\nmsgstr ""\n');
    expect(await stringsIn("en")).toEqual({ "verb::Order": "Order" });
    expect(await upload("format=yaml", "de_DE:\n  a: b\n")).toMatchObject({ locale: "de" });
  });

  test.each([
    ["fileName=de.docx", "{}", "400 BAD_REQUEST catalog_format_unknown"],
    ["format=json", '{"a": "b"}', "422 VALIDATION locale:catalog_language_unknown"],
    ["format=yaml&locale=de", "fr:\n  a: b", "422 VALIDATION locale:catalog_other_language"],
    ["format=json&locale=de", "{}", "422 VALIDATION catalog_empty"],
    ["format=json&locale=de", '{"a": "b", "a": "c"}', "422 VALIDATION catalog_duplicate_key"],
    ["format=json&locale=de", '{"a": "b", "c": "\\u0000"}', "422 VALIDATION catalog_invalid_entry"],
    ["format=json&locale=de", "[".repeat(100_000), "422 VALIDATION catalog_syntax"],
    ["format=json&locale=de", Buffer.from('{"a": "Grüße"}', "latin1"), "422 VALIDATION catalog_charset"],
  ])("a bad file is refused whole: %s (%#)", async (query, file, refusal) => {
    expect(await server.admin.refusal("POST", `${PATH}/import?${query}`, file)).toBe(refusal);
    expect(await keysWhere()).toEqual([]);
  });
});
