import type { Locator, Page } from "@playwright/test";
import { button, openLive, textbox } from "./support/controls.ts";
import { EDITOR, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const palette = (page: Page): Locator => page.getByRole("dialog", { name: "Command palette" });
const shortcuts = (page: Page): Locator => page.getByRole("dialog", { name: "Keyboard shortcuts" });
const active = (page: Page): Locator => palette(page).getByRole("option", { selected: true });

async function run(page: Page, search: string, option: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+k");
  await palette(page).getByRole("combobox").fill(search);
  await expect(active(page)).toHaveText(option);
  await page.keyboard.press("Enter");
  await expect(palette(page)).toBeHidden();
}

test.beforeEach(async ({ page, api }) => {
  await createLibrary(api);
  await api.patch("/collections/authors", { label: "Éditeurs" });
  await openLive(page, "/");
});

test("goes places, finds and creates rows, switches the theme and signs out", async ({ page, consoleErrors }) => {
  await run(page, "EDITEURS", "Éditeurs");
  await expect(page).toHaveURL("/collections/authors");
  await run(page, "omega", "Ömega Society Éditeurs");
  await expect(textbox(page, "Name")).toHaveValue("Ömega Society");
  await run(page, "new books", "New row in Books");
  await expect(page).toHaveURL("/collections/books/-/new");
  await run(page, "roles", "Roles Settings");
  await expect(page).toHaveURL("/settings/roles");
  await run(page, "dark", "Switch to the dark theme");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  consoleErrors.allow(/status of 401/);
  await run(page, "sign out", "Sign out");
  await expect(page).toHaveURL("/sign-in");
});

test("arrows move and wrap, more matches lead to the list, and Escape returns the focus", async ({ page, api }) => {
  await api.post(
    "/items/books",
    Array.from({ length: 6 }, (_, index) => ({ title: `Volume ${index}` })),
  );
  await button(page, "Find anything").click();
  await expect(active(page)).toHaveText("Books");
  await page.keyboard.press("ArrowDown");
  await expect(active(page)).toHaveText("Éditeurs");
  await page.keyboard.press("Escape");
  await expect(button(page, "Find anything")).toBeFocused();

  await page.keyboard.press("Enter");
  await palette(page).getByRole("combobox").fill("volume");
  await expect(palette(page).getByRole("option")).toHaveCount(6);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/collections/books?q=volume");
});

test("what is typed while the palette loads goes to the palette", async ({ page }) => {
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  await page.route("**/assets/*.js", (route) => released.then(() => route.continue()));
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.type("boo");
  release();
  await expect(palette(page).getByRole("combobox")).toBeFocused();
  await page.keyboard.type("ks");
  await expect(palette(page).getByRole("combobox")).toHaveValue("books");
});

test("shortcuts work on Russian and Arabic layouts, and not while typing", async ({ page }) => {
  const body = page.locator("body");
  const modifier = process.platform === "darwin" ? "metaKey" : "ctrlKey";
  await body.dispatchEvent("keydown", { key: "л", code: "KeyK", [modifier]: true });
  await expect(palette(page)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(palette(page)).toBeHidden();
  await body.dispatchEvent("keydown", { key: "؟", code: "Slash", shiftKey: true });
  await expect(shortcuts(page)).toContainText("Paste from a spreadsheet");

  await openLive(page, "/collections/books/atlas");
  await textbox(page, "Title").clear();
  await page.keyboard.type("Why?");
  await expect(textbox(page, "Title")).toHaveValue("Why?");
  await expect(shortcuts(page)).toBeHidden();
});

test("a member is offered only what they may do", async ({ api, openBrowser }) => {
  await api.post("/users", EDITOR);
  await api.post("/roles/authenticated/permissions", { collection: "books", action: "read" });
  const page = await openBrowser(EDITOR);
  await page.goto("/collections/books");
  await button(page, "Find anything").click();
  await expect(active(page)).toHaveText("Books");
  await expect(palette(page)).not.toContainText(/Éditeurs|Settings|New |Import/);
  await palette(page).getByRole("combobox").fill("omega");
  await expect(palette(page).getByRole("status")).toHaveText("Nothing matches.");
});
