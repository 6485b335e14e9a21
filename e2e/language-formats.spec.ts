import type { Page } from "@playwright/test";
import { translated } from "./language/translated.ts";
import { button, textbox } from "./support/controls.ts";
import { ADMIN, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const ATLAS = "/collections/books/atlas";

/** Saves the open form and waits for the server's answer. */
async function save(page: Page, label = "Save"): Promise<void> {
  const answer = page.waitForResponse((response) => response.request().postData()?.includes("mutation") ?? false);
  await button(page, label).click();
  await answer;
}

test.beforeEach(({ api }) => createLibrary(api));

for (const { locale, shown, typed, stored } of [
  { locale: "de", shown: "49,5", typed: "1,23", stored: 1.23 },
  { locale: "de-CH", shown: "49.5", typed: "1.23", stored: 1.23 },
  { locale: "tr", shown: "49,5", typed: "1.234,5", stored: 1234.5 },
  { locale: "ar", shown: /^(?:49\.5|٤٩٫٥)$/, typed: "١٢٣", stored: 123 },
]) {
  test(`${typed} typed in ${locale} is stored as ${stored}`, async ({ api, openBrowser }) => {
    await api.patch("/account/preferences", { locale });
    const page = await openBrowser(ADMIN, { locale });
    await page.goto(ATLAS);
    await expect(textbox(page, "Price")).toHaveValue(shown);
    await textbox(page, "Price").fill(typed);
    await save(page, translated(locale.replace("-CH", ""), "Save"));
    expect(await api.get("/items/books/atlas")).toMatchObject({ price: stored });
  });
}

test("1.23 typed in de is refused, and never stored as 123", async ({ page, api }) => {
  await api.patch("/account/preferences", { locale: "de" });
  await page.goto(ATLAS);
  await expect(textbox(page, "Price")).toHaveValue("49,5");
  await textbox(page, "Price").fill("1.23");
  await button(page, translated("de", "Save")).click();
  await expect(textbox(page, "Price")).toHaveAttribute("aria-invalid", "true");
  await expect(textbox(page, "Price")).toHaveValue("1.23");
  expect(await api.get("/items/books/atlas")).toMatchObject({ price: 49.5 });
});

for (const timezone of ["America/Anchorage", "Asia/Tokyo"]) {
  test(`a date is unchanged after being opened and saved twice in ${timezone}`, async ({ api, openBrowser }) => {
    await api.patch("/account/preferences", { timezone });
    const page = await openBrowser(ADMIN, { timezoneId: timezone });
    for (const year of ["2021", "2020"]) {
      await page.goto(ATLAS);
      const date = page.getByRole("group", { name: "Published" });
      await expect(date).toContainText("04/08/");
      // Only a changed value is sent, so the year changes there and back while the day must stay.
      await date.getByRole("spinbutton", { name: "year" }).pressSequentially(year);
      await save(page);
      expect(await api.get("/items/books/atlas")).toMatchObject({ published: `${year}-04-08` });
    }
    await expect(page.getByRole("gridcell", { name: "Apr 8, 2020" })).toBeVisible();
  });
}

test("a time is shown and typed in the user's order and zone, not the browser's", async ({ page, api }) => {
  await api.patch("/account/preferences", { locale: "de", timezone: "Asia/Tokyo" });
  await page.goto(ATLAS);
  const checked = page.getByRole("group", { name: "Checked" });
  await expect(checked).toContainText(/15\.01\.2024\D+18:30/);
  await checked.getByRole("spinbutton").first().focus();
  await page.keyboard.type("030420250600");
  await save(page, translated("de", "Save"));
  expect(await api.get("/items/books/atlas")).toMatchObject({ checked: "2025-04-02T21:00:00.000Z" });
});

test("a date can be typed in Arabic digits", async ({ page, api }) => {
  await api.patch("/account/preferences", { locale: "ar-EG" });
  await page.goto(ATLAS);
  const published = page.getByRole("group", { name: "Published" });
  await expect(published).toContainText("٢٠٢٠");
  await published.getByRole("spinbutton").first().focus();
  await page.keyboard.type("٢٥١٢٢٠٢١");
  await save(page, translated("ar", "Save"));
  expect(await api.get("/items/books/atlas")).toMatchObject({ published: "2021-12-25" });
});
