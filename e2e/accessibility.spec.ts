import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { button, choose, select, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

/** Checks what is on screen in both themes. Only colours differ between them, so the second pass is for contrast. */
async function expectAccessible(page: Page, screen: string): Promise<void> {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    expect.soft(found, `${screen}, ${colorScheme}`).toEqual([]);
  }
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${screen} is wider than the window`).toBeLessThanOrEqual(0);
}

async function visit(page: Page, path: string, text: string): Promise<void> {
  await page.goto(path);
  await expect(page.getByRole("main").getByText(text).filter({ visible: true }).first()).toBeVisible();
  await expectAccessible(page, path);
}

test.describe("set-up", () => {
  test.use({ startsAs: "newcomer" });

  test("is accessible", async ({ page, server }) => {
    await visit(page, "/setup", "open the set-up link");
    await visit(page, await server.setupLink(), "Create account");
  });
});

for (const [device, viewport] of Object.entries({
  desk: { width: 1280, height: 800 },
  phone: { width: 390, height: 844 },
})) {
  test.describe(`on a ${device}`, () => {
    test.use({ viewport });

    test("every screen is accessible", async ({ page, api }) => {
      await visit(page, "/", "Load sample data");
      await createLibrary(api);
      const screens = {
        "/sign-in": "Password",
        "/collections/books": "2 rows",
        "/collections/books?q=nothing": "Show all rows",
        "/collections/books/atlas": "Created",
        "/collections/books/-/new": "Create row",
        "/account": "Theme",
        "/settings": "Add a language",
        "/settings/collections": "11 fields",
        "/settings/collections/-/new": "Create collection",
        "/settings/collections/books": "Title field",
        "/nowhere": "Page not found",
      };
      for (const [path, text] of Object.entries(screens)) await visit(page, path, text);
    });
  });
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

  await page.getByRole("link", { name: "Atlas" }).press("Enter");
  await expect(page.getByRole("heading", { name: "Atlas" })).toBeFocused();
  await expect(button(page, "Save")).toBeInViewport();
  await expect(page.getByRole("grid")).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("link", { name: "Atlas" })).toBeFocused();
});
