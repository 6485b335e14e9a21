import { button, choose, openLive, rowTitles, textbox } from "./support/controls.ts";
import { EDITOR, expect, test } from "./support/fixtures.ts";
import { grid, headings } from "./support/grid.ts";
import { createLibrary } from "./support/library.ts";

test.beforeEach(({ api }) => createLibrary(api));

const filtered = (filter: unknown): string => `/collections/books?filter=${encodeURIComponent(JSON.stringify(filter))}`;

test("rows sort by several columns, from the headings and from the panel", async ({ page, api }) => {
  await api.post("/items/books", { title: "Zine" });
  await page.goto("/collections/books");
  await button(page, "Status").click();
  await button(page, "Title").click({ modifiers: ["Shift"] });
  await expect(rowTitles(page)).toHaveText(["Primer", "Zine", "Atlas"]);

  await button(page, "Sort 2").click();
  await button(page, "Ascending").last().click();
  await expect(page).toHaveURL(/sort=status%2C-title$/);
  await button(page, "Move Title up").click();
  await button(page, "Stop sorting by Status").click();
  await choose(page, "Then by", "Price");
  await expect(page).toHaveURL(/sort=-title%2Cprice$/);
  await page.keyboard.press("Escape");
  await expect(rowTitles(page)).toHaveText(["Zine", "Primer", "Atlas"]);
});

test("a filter is built in the toolbar, lives in the URL, and a broken one says so", async ({
  page,
  consoleErrors,
}) => {
  await page.goto(filtered({ pages: { _gt: 5000 } }));
  await expect(page.getByRole("heading", { name: "No rows match this filter" })).toBeVisible();
  await button(page, "Filter").click();
  await page.getByRole("dialog").getByRole("textbox").fill("1000");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(filtered({ pages: { _gt: 1000 } }));
  await expect(rowTitles(page)).toHaveText(["Atlas"]);

  consoleErrors.allow(/status of 400/);
  await page.goto("/collections/books?filter=%7Bbroken");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.getByRole("link", { name: "Show all rows" }).click();
  await expect(rowTitles(page)).toHaveCount(2);
});

test("columns resize, move and hide, by pointer and by keyboard, and the URL keeps them", async ({ page }) => {
  await page.goto("/collections/books");
  const author = headings(page).filter({ hasText: "Author" });
  const width = async (): Promise<number> => (await author.boundingBox())?.width ?? NaN;
  const before = await width();
  const grip = await author.locator(".column-grip").boundingBox();
  await page.mouse.move((grip?.x ?? 0) + 2, (grip?.y ?? 0) + 9);
  await page.mouse.down();
  await page.mouse.move((grip?.x ?? 0) + 62, (grip?.y ?? 0) + 9);
  await page.mouse.up();
  await expect(page).toHaveURL(new RegExp(`author%3A${before + 60}`));

  await button(page, "Pages").dragTo(author);
  await expect(headings(page)).toContainText(["Title", "Pages", "Author", "Status"]);
  for (const key of ["ControlOrMeta+Home", "ArrowUp", "ArrowRight", "ArrowRight", "Shift+ArrowRight"])
    await grid(page).press(key);
  await expect.poll(width).toBe(before + 84);
  await page.keyboard.press("ControlOrMeta+Shift+ArrowRight");
  await expect(headings(page).nth(3)).toHaveText("Author");

  await button(page, "Columns").click();
  await page.getByRole("dialog").getByText("Pages", { exact: true }).click();
  await expect(page).toHaveURL(/-pages/);
  await page.reload();
  await expect(headings(page).nth(1)).toHaveText("Status");
  expect(await width()).toBe(before + 84);
  await expect(page).not.toHaveURL(/sort=/);
});

test("a view is saved, shared, changed and deleted, and others see that at once", async ({
  page,
  api,
  openBrowser,
}) => {
  await api.post("/users", EDITOR);
  await api.post("/roles/authenticated/permissions", { collection: "books", action: "read" });
  const other = await openBrowser(EDITOR);
  await openLive(other, "/collections/books");
  await button(other, "Views").click();

  await page.goto(
    `${filtered({ status: { _eq: "draft" } })}&sort=-title&columns=title,price:200,-author&groupBy=status`,
  );
  await button(page, "Views").click();
  await button(page, "Save as a new view").click();
  await textbox(page, "Name").fill("Drafts");
  await button(page, "Save view").click();
  await expect(page).toHaveURL(/view=/);
  await expect(other.getByText("Drafts")).toBeHidden();
  await button(page, "Edit the view Drafts").click();
  await page.getByText("Share with the team").click();
  await button(page, "Save view").click();

  await expect(button(other, "Drafts Shared")).toBeVisible();
  await expect(button(other, "Delete the view Drafts")).toBeHidden();
  await button(other, "Drafts Shared").click();
  await expect(rowTitles(other).and(grid(other).getByRole("link"))).toHaveText(["Primer"]);
  await expect(headings(other).nth(1)).toHaveText("Price");
  await expect(button(other, "Chart")).toHaveAttribute("aria-pressed", "true");

  await expect(button(page, "Save changes to this view")).toBeHidden();
  await page.keyboard.press("Escape");
  await page.getByRole("searchbox").fill("prim");
  await button(page, "Views Drafts").click();
  await button(page, "Save changes to this view").click();
  await expect
    .poll(() => api.get("/collections/books/views"))
    .toMatchObject([{ state: { q: "prim", groupBy: "status" } }]);

  await button(page, "Views Drafts").click();
  await button(page, "Delete the view Drafts").click();
  await button(page, "Delete").click();
  await expect(button(other, "Views")).toBeVisible();
});
