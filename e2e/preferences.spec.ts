import { button, choose, select, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

test("one's own time zone wins over the workspace's until it is cleared", async ({ page, api }) => {
  await createLibrary(api);

  async function expectCheckedAt(time: RegExp): Promise<void> {
    await page.getByRole("navigation").getByRole("link", { name: "Books" }).click();
    await expect(page.getByRole("row", { name: "Atlas" })).toContainText(time);
    await page.getByRole("link", { name: "Account" }).click();
  }

  await page.goto("/settings");
  await choose(page, "Default time zone", /^Europe\/Istanbul/, "istanbul");
  await expectCheckedAt(/Jan 15, 2024, 12:30\sPM/);
  await choose(page, "Time zone", /^America\/Los Angeles/, "los ang");
  await expectCheckedAt(/Jan 15, 2024, 1:30\sAM/);
  await choose(page, "Time zone", "Workspace default (Europe/Istanbul)");
  await expectCheckedAt(/Jan 15, 2024, 12:30\sPM/);
});

test("the theme, the name and the content languages outlast a reload", async ({ page }) => {
  await page.goto("/account");
  await page.getByText("Dark").click();
  await textbox(page, "Your name").fill("First Admin");
  await button(page, "Save").click();
  await expect(page.getByText("Changes saved")).toBeVisible();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(textbox(page, "Your name")).toHaveValue("First Admin");

  await page.getByRole("link", { name: "Settings" }).click();
  const saved = page.waitForResponse("**/api/settings");
  await choose(page, "Add a language", /^日本語/, "japanese");
  await saved;
  await page.reload();
  await button(page, "Remove Japanese").click();
  await expect(select(page, "Add a language")).toBeVisible();
  await expect(button(page, "Remove Japanese")).toBeHidden();
});
