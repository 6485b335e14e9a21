import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { LANGUAGES, slicesIn, translated } from "./language/translated.ts";
import type { Api } from "./support/api.ts";
import { button, choose, select, textbox } from "./support/controls.ts";
import { ADMIN, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const TRANSLATION_BUDGET = 6000;

function prefer(api: Api, locale: string): Promise<unknown> {
  return api.patch("/account/preferences", { locale });
}

function accountLink(page: Page, locale?: string) {
  return page.getByRole("link", { name: locale ? translated(locale, "Account") : "Account", exact: true });
}

/** Keeps matching requests waiting until the returned function is called. */
async function holdBack(page: Page, url: RegExp): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route(url, (route) => promise.then(() => route.continue()));
  return resolve;
}

test("a regional tag gives its language", async ({ page, api }) => {
  for (const [locale, language] of Object.entries({ "tr-TR": "tr", "de-AT": "de", pt: "pt-BR", "zh-Hans": "zh-CN" })) {
    await prefer(api, locale);
    await page.goto("/account");
    await expect(accountLink(page, language)).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    await expect(page).toHaveTitle(`${translated(language, "Account")} · Dragoman`);
  }
});

for (const [locale, date] of [
  ["sw-KE", "8 Apr 2020"],
  ["fa-IR", "۲۰ فروردین ۱۳۹۹"],
] as const) {
  test(`${locale}, which is not shipped, gives English text with its own formats`, async ({ page, api }) => {
    await createLibrary(api);
    await prefer(api, locale);
    await page.goto("/collections/books");
    await expect(page.getByRole("gridcell", { name: date })).toBeVisible();
    await expect(accountLink(page)).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
    await expect(page.locator("html")).toHaveAttribute("dir", "ltr");
  });
}

test("a reload shows no English frame while preferences are slow", async ({ page, api }) => {
  await createLibrary(api);
  await prefer(api, "tr");
  await page.goto("/collections/books");
  await expect(accountLink(page, "tr")).toBeVisible();

  const frames: string[] = [];
  await page.exposeFunction("recordFrame", (frame: string) => frames.push(frame));
  await page.addInitScript(`new MutationObserver(() => {
    if (document.body) recordFrame(document.documentElement.lang + " " + document.body.textContent);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ["lang"] })`);
  const release = await holdBack(page, /\/api\/account\/preferences$/);
  await page.reload();
  await expect(page.getByRole("link", { name: "Atlas" })).toBeVisible();
  const answer = page.waitForResponse(/\/api\/account\/preferences$/);
  release();
  await answer;
  await accountLink(page, "tr").click();
  await expect(page.getByRole("heading", { name: translated("tr", "Preferences") })).toBeVisible();

  expect(frames.at(-1)).toContain(translated("tr", "Sign out"));
  expect(frames.filter((frame) => !frame.startsWith("tr ") || /Sign out|New row|Loading/.test(frame))).toEqual([]);
});

test("language and direction are set, and the first slice asked for, before any code has loaded", async ({
  openBrowser,
}) => {
  const page = await openBrowser(undefined, { locale: "ar-EG" });
  const release = await holdBack(page, /\/assets\/[^.]+\.js$/);
  const slice = page.waitForRequest(slicesIn("ar"));
  await page.goto("/sign-in", { waitUntil: "commit" });
  await slice;
  await expect(page.locator("html")).toHaveAttribute("lang", "ar");
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  await expect(page).toHaveTitle("Dragoman");
  release();
  await expect(page).toHaveTitle(`${translated("ar", "heading::Sign in")} · Dragoman`);
});

test("of two quick choices the second wins, and typed text and focus stay", async ({ page }) => {
  await page.goto("/account");
  const [releaseArabic, releaseTurkish] = [await holdBack(page, slicesIn("ar")), await holdBack(page, slicesIn("tr"))];
  const arabic = page.waitForRequest(slicesIn("ar"));
  await choose(page, "Language", /^العربية/, "arabic");
  await arabic;
  await choose(page, "Language", /^Türkçe/, "turkish");
  await textbox(page, "Your name").fill("Half a na");

  releaseTurkish();
  await expect(accountLink(page, "tr")).toBeVisible();
  releaseArabic();
  await page.evaluate((url) => import(url).then(() => undefined), (await arabic).url());
  await page.unrouteAll({ behavior: "wait" });

  await page.keyboard.type("me");
  await expect(textbox(page, translated("tr", "Your name"))).toHaveValue("Half a name");
  await expect(select(page, translated("tr", "Language"))).toContainText("Türkçe");
  await expect(page.locator("html")).toHaveAttribute("lang", "tr");
});

test("a language that fails to load gives English, a notice and a retry", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(slicesIn("ar"));
  await prefer(api, "ar");
  await page.route(slicesIn("ar"), (route) => route.abort());
  await page.goto("/account");
  await expect(page.getByText("The Arabic translation could not be loaded")).toBeVisible();
  await expect(accountLink(page)).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("dir", "ltr");

  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.getByRole("heading", { name: translated("ar", "Preferences") })).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  await expect(button(page, translated("ar", "Try again"))).toBeHidden();
});

test("a screen whose slice fails opens in English, with a retry", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(slicesIn("tr"));
  await prefer(api, "tr");
  await page.goto("/");
  await expect(page.getByRole("heading", { name: translated("tr", "Welcome to Dragoman") })).toBeVisible();
  await page.route(slicesIn("tr"), (route) => route.abort());
  await accountLink(page, "tr").click();
  await expect(page.getByRole("heading", { name: "Preferences" })).toBeVisible();

  await page.unrouteAll();
  await button(page, translated("tr", "Try again")).click();
  await expect(page.getByRole("heading", { name: translated("tr", "Preferences") })).toBeVisible();
});

test("a count of rows takes each of Arabic's six plural forms", async ({ page, api }) => {
  const message = translated("ar", "{count, plural, one {# row} other {# rows}}");
  await api.post("/collections", { slug: "notes", fields: [{ name: "text", type: "text" }] });
  await prefer(api, "ar-EG");
  let stored = 0;
  for (const [count, form] of [
    [0, "zero"],
    [1, "one"],
    [2, "two"],
    [5, "few"],
    [21, "many"],
    [100, "other"],
  ] as const) {
    if (count > 0)
      await api.post(
        "/items/notes",
        Array.from({ length: count - stored }, () => ({ text: "a" })),
      );
    stored = count;
    await page.goto("/collections/notes");
    const expected = new RegExp(`${form} \\{(.*?)\\}`).exec(message)?.[1]?.replace("#", count.toLocaleString("ar-EG"));
    await expect(page.getByRole("status").filter({ hasText: new RegExp(`^${expected}$`) })).toBeVisible();
  }
});

for (const locale of LANGUAGES) {
  const say = (english: string): string => translated(locale, english);

  test(`${locale}: a duplicate value gets a sentence beside its field`, async ({ page, api }) => {
    await createLibrary(api);
    await prefer(api, locale);
    await page.goto("/collections/books/primer");
    await expect(accountLink(page, locale)).toBeVisible();
    await textbox(page, "Title").fill("Atlas");
    await button(page, say("Save")).click();
    await expect(textbox(page, "Title")).toHaveAccessibleDescription(say("This value is already in use."));
  });

  test(`${locale}: a wrong password gets a sentence`, async ({ openBrowser, consoleErrors }) => {
    consoleErrors.allow(/status of 401 .*sign-in/);
    const page = await openBrowser(undefined, { locale });
    await page.goto("/sign-in");
    await textbox(page, say("Email")).fill(ADMIN.email);
    await textbox(page, say("Password")).fill("not the password");
    await button(page, say("Sign in")).click();
    await expect(page.getByRole("alert")).toContainText(say("The email address or password is wrong."));
  });

  test(`${locale}: the list screen loads at most 6 kB of translations`, async ({ api, openBrowser }) => {
    await createLibrary(api);
    await prefer(api, locale);
    const page = await openBrowser(ADMIN, { locale });
    const slices: Promise<Buffer>[] = [];
    page.on("response", (response) => slicesIn("[\\w-]+").test(response.url()) && slices.push(response.body()));
    await page.goto("/collections/books");
    await expect(page.getByRole("link", { name: "Atlas" })).toBeVisible();
    await expect(page.getByRole("link", { name: say("New row") })).toBeVisible();

    const bytes = (await Promise.all(slices)).reduce((sum, slice) => sum + gzipSync(slice).length, 0);
    console.log(`${locale}: ${slices.length} slices, ${bytes} bytes gzipped`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(TRANSLATION_BUDGET);
  });
}
