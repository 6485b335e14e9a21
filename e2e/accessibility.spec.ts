import type { Page } from "@playwright/test";
import { button, choose, select, textbox } from "./support/controls.ts";
import { expectAccessible } from "./support/expect-accessible.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

// Every route, and each dialog of the table of screens, is checked in layout.spec.ts.

async function visit(page: Page, path: string, text: string): Promise<void> {
  await page.goto(path);
  await expect(page.getByRole("main").getByText(text).filter({ visible: true }).first()).toBeVisible();
  await expectAccessible(page, path);
}

test("dialogs, pickers and refusals are accessible", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(/status of 4(?:09|22)/);
  await createLibrary(api);
  await page.goto("/collections/books/atlas");
  await select(page, "Author").click();
  await expect(page.getByRole("option")).toHaveCount(2);
  await expectAccessible(page, "relation picker");
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Open calendar" }).first().click();
  await expect(page.getByRole("dialog").getByRole("grid")).toBeVisible();
  await expectAccessible(page, "calendar");
  await page.keyboard.press("Escape");

  await button(page, "Delete").click();
  await expectAccessible(page, "confirmation");

  await page.goto("/settings/collections/books");
  await page.getByRole("row", { name: "Summary" }).click();
  await choose(page, "Type", /^Whole number/);
  await button(page, "Save field").click();
  await expect(page.getByRole("link", { name: "Atlas" })).toBeVisible();
  await expect(textbox(page, "Minimum")).toBeVisible();
  await expectAccessible(page, "field dialog");
});

test("a workspace that fails to load says so accessibly, and loads when tried again", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/net::ERR_FAILED|GET \/collections got no answer/);
  await page.route("**/api/collections", (route) => route.abort());
  await visit(page, "/", "The server can’t be reached.");
  await page.unroute("**/api/collections");
  await button(page, "Try again").click();
  await expect(button(page, "Load sample data")).toBeVisible();
});

test("on a phone, the navigation folds away and a row takes the place of its list", async ({ page, api }) => {
  await createLibrary(api);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/account");
  await button(page, "Menu").click();
  await page.getByRole("link", { name: "Books" }).click();
  await expect(page.getByRole("navigation")).toBeHidden();

  await page.getByRole("link", { name: "Atlas" }).click();
  await expect(page.getByRole("heading", { name: "Atlas" })).toBeFocused();
  await expect(button(page, "Save")).toBeInViewport();
  await expect(page.getByRole("grid")).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("grid")).toBeFocused();
});
