import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import type { CollectionView } from "../src/domain/wire/collections.ts";
import type { Api } from "./support/api.ts";
import { button, choose, openLive, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";

const [ENGLISH, GERMAN, ARABIC] = [0, 1, 2];

function store(api: Api, locale: string, strings: Record<string, string>): Promise<unknown> {
  return api.post(`/translations/import?format=json&locale=${locale}`, strings);
}

async function stringsIn(api: Api, locale: string): Promise<Record<string, string>> {
  return (await api.get<{ strings: Record<string, string> }>(`/i18n/${locale}`)).strings;
}

function cell(page: Page, key: string, language: number): Locator {
  const row = page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: key, exact: true }) });
  return row.getByRole("gridcell").nth(language);
}

test.beforeEach(({ api }) => api.patch("/settings", { locales: ["de", "ar"] }));

test.describe("the Translations page", () => {
  test.beforeEach(async ({ api, page }) => {
    await store(api, "en", { bye: "Goodbye", hello: "Hello {name}", save: "Save" });
    await store(api, "de", { save: "Speichern" });
    await openLive(page, "/translations");
  });

  test("what is missing is translated by keyboard, with placeholders checked", async ({ page, api }) => {
    await choose(page, "Language", "German");
    await page.getByText("Missing (2)").click();
    await expect(page.getByRole("rowheader")).toHaveText(["bye", "hello"]);
    await page.getByRole("rowheader", { name: "bye" }).click();
    await page.keyboard.press("End");
    await page.keyboard.type("Auf bald\nHallo");
    const editor = textbox(page, "hello (German)");
    await expect(editor).toHaveAccessibleDescription(/The placeholder .\{name\}. is missing/);
    await page.keyboard.type(" {name}");
    await expect(editor).toHaveAccessibleDescription("");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("columnheader", { name: "German" })).toContainText("100%");
    await expect(cell(page, "hello", GERMAN)).toBeFocused();

    await page.keyboard.type("never mind");
    await page.keyboard.press("Escape");
    await expect(cell(page, "hello", GERMAN)).toHaveText("Hallo {name}");
    expect(await stringsIn(api, "de")).toEqual({ bye: "Auf bald", hello: "Hallo {name}", save: "Speichern" });
  });

  test("a changed original makes its translations outdated until they are confirmed", async ({ page }) => {
    await cell(page, "save", ENGLISH).click();
    await page.keyboard.type(" all");
    await page.keyboard.press("Tab");
    await expect(cell(page, "save", GERMAN)).toContainText("Outdated");
    await page.keyboard.press("Enter");
    await expect(textbox(page, "save (German)")).toHaveAccessibleDescription(/used to be “Save”/);
    await button(page, "Mark as up to date").click();
    await expect(page.getByRole("radio", { name: "Outdated (0)" })).toBeAttached();
    await expect(cell(page, "save", GERMAN)).toBeFocused();
  });

  test("another's edit arrives live, and is not overwritten unasked", async ({ page, api, consoleErrors }) => {
    consoleErrors.allow(/status of 409/);
    await cell(page, "save", GERMAN).click();
    await textbox(page, "save (German)").fill("Sichern");
    await store(api, "de", { save: "Ablegen", about: "Über" });
    await expect(cell(page, "about", GERMAN)).toHaveText("Über");
    await expect(textbox(page, "save (German)")).toHaveValue("Sichern");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toContainText(/Their value\s*Ablegen\s*Your value\s*Sichern/);
    expect((await stringsIn(api, "de")).save).toBe("Ablegen");

    await page.getByRole("link", { name: "Settings" }).click();
    await button(page, "Keep editing").click();
    await button(page, "Keep mine").click();
    await expect.poll(async () => (await stringsIn(api, "de")).save).toBe("Sichern");
    await expect(page.getByRole("alert")).toBeHidden();
  });

  test("a key is added, renamed and deleted", async ({ page, api }) => {
    await button(page, "New key").click();
    await textbox(page, "Key").fill("save");
    await textbox(page, "Original text (English)").fill("Open");
    await button(page, "Add key").click();
    await expect(textbox(page, "Key")).toHaveAccessibleDescription(/Another key already has this name/);
    await textbox(page, "Key").fill("__proto__");
    await button(page, "Add key").click();
    await expect(cell(page, "__proto__", ENGLISH)).toHaveText("Open");

    await page.getByRole("rowheader", { name: "save" }).press("Enter");
    await textbox(page, "Key").fill("store");
    await page.keyboard.press("Enter");
    await expect(cell(page, "store", GERMAN)).toHaveText("Speichern");
    await page.getByRole("rowheader", { name: "bye" }).press("Delete");
    await button(page, "Delete key").click();
    await expect(page.getByRole("rowheader")).toHaveText(["__proto__", "hello", "store"]);
    expect(Object.keys(await stringsIn(api, "en"))).toEqual(["__proto__", "hello", "store"]);
  });

  test("a file goes out to a translator and comes back", async ({ page }) => {
    await button(page, "Export").click();
    await choose(page, "Format", /^PO /);
    const downloading = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download" }).click();
    const download = await downloading;
    expect(download.suggestedFilename()).toBe("de.po");
    const po = (await readFile(await download.path(), "utf8"))
      .replace('"hello"\nmsgstr ""', '"hello"\nmsgstr "Hallo"')
      .replace("Speichern", "Sichern");
    await button(page.getByRole("dialog"), "Close").click();

    await button(page, "Import").click();
    await page.locator("input[type=file]").setInputFiles({ name: "back.po", mimeType: "", buffer: Buffer.from(po) });
    await expect(page.getByRole("dialog")).toContainText("1 text has placeholders that do not match");
    await page.getByRole("checkbox", { name: "Replace the texts that differ" }).press("Space");
    await button(page.getByRole("dialog"), "Import").click();
    await expect(cell(page, "hello", GERMAN)).toContainText(/Hallo.*is missing/);
    await expect(cell(page, "save", GERMAN)).toHaveText("Speichern");
  });

  test("of thousands of keys, only those in view are rendered, and an edit fetches only itself", async ({
    page,
    api,
  }) => {
    await store(api, "en", Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`z${1000 + n}`, `Émile ${n}`])));
    await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", "5004");
    await page.getByRole("rowheader", { name: "bye" }).press("Control+End");
    await expect(cell(page, "z5999", ARABIC)).toBeFocused();
    await expect(cell(page, "z5999", ARABIC)).toBeInViewport();
    expect(await page.getByRole("row").count()).toBeLessThan(50);

    const reading = page.waitForResponse(/translations\?since=/);
    await page.keyboard.press("Enter");
    await expect(textbox(page, "z5999 (Arabic)")).toHaveAttribute("dir", "rtl");
    await page.keyboard.type("إميل\n");
    expect((await (await reading).json()).data.entries).toHaveLength(1);
    await page.getByRole("searchbox", { name: "Search" }).fill("emile 4321");
    await expect(page.getByRole("rowheader")).toHaveText(["z5321"]);
  });
});

test.describe("a translatable field", () => {
  test.beforeEach(async ({ api }) => {
    await api.post("/collections", {
      slug: "fruit",
      fields: [{ name: "name", type: "text", localized: true, max: 9 }],
    });
    await api.post("/items/fruit", { id: "a", name: { en: "Apple", de: "Apfel" } });
  });

  test("is edited side by side, sending only what changed and keeping what is typed", async ({ page, api }) => {
    await openLive(page, "/collections/fruit/a");
    await page.getByRole("tab", { name: "Languages" }).click();
    const name = page.getByRole("group", { name: "Name" });
    await expect(textbox(name, "Arabic")).toHaveAttribute("dir", "rtl");
    await expect(textbox(name, "German")).toHaveAttribute("lang", "de");
    await textbox(name, "Arabic").fill("تفاحة حمراء كبيرة");
    await api.patch("/items/fruit/a", { name: { de: "Äpfelchen", ar: "تفاح" } });
    await expect(textbox(name, "German")).toHaveValue("Äpfelchen");
    await expect(name.getByRole("group", { name: "Their value" })).toContainText("تفاح");
    await button(name, "Keep mine").click();
    await textbox(name, "Arabic").press("Enter");
    await expect(textbox(name, "Arabic")).toHaveAccessibleDescription(/9 characters/);

    await textbox(name, "Arabic").fill("تفاحة");
    const saving = page.waitForRequest((request) => request.method() === "PATCH");
    await textbox(name, "Arabic").press("Enter");
    expect((await saving).postDataJSON()).toEqual({ name: { ar: "تفاحة" } });
    await expect(page.getByText("Changes saved")).toBeVisible();
    expect((await api.get("/items/fruit/a?locale=*")).name).toEqual({ en: "Apple", de: "Äpfelchen", ar: "تفاحة" });
  });

  test("asks before its translations are dropped", async ({ page, api, consoleErrors }) => {
    consoleErrors.allow(/status of 409/);
    await page.goto("/settings/collections/fruit");
    await page.getByRole("row", { name: "Name" }).click();
    await page.getByRole("checkbox", { name: "Translatable" }).press("Space");
    await button(page, "Save field").click();
    await expect(page.getByRole("alertdialog")).toContainText("1 row has translations that would be lost.");
    await button(page.getByRole("alertdialog"), "Cancel").click();
    expect((await api.get("/items/fruit/a?locale=de")).name).toBe("Apfel");
    await button(page, "Save field").click();
    await button(page, "Delete translations").click();
    await expect(page.getByText("Field saved")).toBeVisible();
    expect((await api.get("/items/fruit/a?locale=*")).name).toBe("Apple");
  });
});

test("a new collection gets translated choices and a link to itself", async ({ page, api }) => {
  const dialog = page.getByRole("dialog", { name: "New field" });
  await page.goto("/settings/collections/-/new");
  await button(page, "New field").click();
  await textbox(dialog, "Label").fill("Parent");
  await choose(page, "Type", /^(?:Link|Relation)/);
  await choose(page, "Links to", "This collection");
  await button(page, "Add field").click();

  await button(page, "New field").click();
  await textbox(dialog, "Label").fill("State");
  await button(page, "Add a choice").click();
  await page.keyboard.type("open");
  await textbox(page, "Label of choice 1").fill("In progress");
  await button(page, "Translate the label of choice 1").click();
  await textbox(page, "German").fill("In Arbeit");
  await choose(page, "Default value", "In progress");
  await page.getByRole("checkbox", { name: "Translatable" }).press("Space");
  await button(page, "Add field").click();
  await expect(textbox(page, "Choice 1")).toHaveAccessibleDescription(/with translations cannot have this option/);
  await page.getByRole("checkbox", { name: "Translatable" }).press("Space");
  await button(page, "Add field").click();

  await textbox(page, "Label").fill("任务");
  await expect(textbox(page, "API name")).toHaveValue(/^ren_?wu$/);
  await textbox(page, "API name").fill("tasks");
  await button(page, "Create collection").click();
  await expect(page.getByRole("heading", { name: "No rows yet" })).toBeVisible();
  expect((await api.get<CollectionView>("/collections/tasks")).fields.slice(1)).toMatchObject([
    { name: "parent", to: "tasks" },
    { name: "state", default: "open", choiceLabels: { open: { en: "In progress", de: "In Arbeit" } } },
  ]);
});

test("every tab of the settings is in view on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/settings");
  const tabs = page.getByRole("navigation", { name: "Settings" }).getByRole("link");
  await expect(tabs.first()).toBeVisible();
  for (const tab of await tabs.all()) await expect(tab).toBeInViewport({ ratio: 1 });
});
