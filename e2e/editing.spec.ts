import { button, openLive, rowTitles, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

test.beforeEach(async ({ api, page }) => {
  await createLibrary(api);
  await openLive(page, "/collections/books/atlas");
});

test("two tabs save different fields of one row, and both values stand", async ({
  page,
  context,
  api,
  consoleErrors,
}) => {
  // Cut off from the feed, the second tab still shows the old title when it saves.
  consoleErrors.allow(/net::ERR_FAILED/);
  const other = await context.newPage();
  await other.route("**/api/realtime/**", (route) => route.abort());
  await other.goto("/collections/books/atlas");
  await textbox(other, "Pages").fill("1300");

  await textbox(page, "Title").fill("World Atlas");
  await button(page, "Save").click();
  await expect(page.getByText("Changes saved")).toBeVisible();
  await expect(textbox(other, "Title")).toHaveValue("Atlas");
  await button(other, "Save").click();

  await expect(textbox(page, "Pages")).toHaveValue("1300");
  await expect(textbox(other, "Title")).toHaveValue("World Atlas");
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "World Atlas", pages: 1300 });
});

test("without the feed, one's own writes still show in the list", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/net::ERR_FAILED/);
  await page.route("**/api/realtime/**", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("2 rows")).toBeVisible();
  await button(page, "Delete").click();
  await button(page, "Delete row").click();
  await expect(rowTitles(page)).toHaveText(["Primer"]);
  await expect(page.getByText("1 row", { exact: true })).toBeVisible();
});

test("typing stays when a live update, a rename or a deletion arrives", async ({ page, api, consoleErrors }) => {
  await textbox(page, "Summary").fill("Half a sen");
  await api.patch("/items/books/atlas", { summary: "Someone else's words", price: 60 });
  await expect(textbox(page, "Price")).toHaveValue("60");

  // A read that is already on its way when a name changes is refused, and then made again.
  consoleErrors.allow(/status of 400 .*\/api\/graphql$/);
  await api.patch("/collections/books/fields/summary", { name: "blurb" });
  await api.patch("/collections/books", { slug: "titles" });
  await expect(page).toHaveURL("/collections/titles/atlas");
  await page.keyboard.type("tence");
  await expect(textbox(page, "Blurb")).toHaveValue("Half a sentence");

  await api.delete("/items/titles/atlas");
  await expect(page.getByText("This row has been deleted")).toBeVisible();
  await expect(textbox(page, "Blurb")).toHaveValue("Half a sentence");
});

test("a save that fails keeps the input and can be repeated", async ({ page, api, consoleErrors }) => {
  await textbox(page, "Title").fill("Primer");
  await button(page, "Save").click();
  await expect(textbox(page, "Title")).toHaveAccessibleDescription("This value is already in use.");

  consoleErrors.allow(/net::ERR_FAILED/);
  await page.route("**/api/graphql", (route) => route.abort());
  await textbox(page, "Title").fill("Second Primer");
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText("The server can’t be reached.");

  await page.unroute("**/api/graphql");
  await button(page, "Save").click();
  await expect(page.getByText("Changes saved")).toBeVisible();
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "Second Primer" });
});

test("leaving unsaved changes asks first, but sorting the list beside them does not", async ({ page }) => {
  await textbox(page, "Title").fill("Unsaved");
  await button(page, "Title").click();
  await expect(page).toHaveURL("/collections/books/atlas?sort=title");

  await page.getByRole("link", { name: "Primer" }).click();
  await button(page, "Keep editing").click();
  await expect(textbox(page, "Title")).toHaveValue("Unsaved");

  await button(page, "Close").click();
  await button(page, "Discard changes").click();
  await expect(page).toHaveURL("/collections/books?sort=title");
  await expect(rowTitles(page)).toHaveText(["Atlas", "Primer"]);
});

test("deleting asks first, and says why when it is refused", async ({ page, api }) => {
  await api.patch("/collections/books/fields/author", { onDelete: "restrict" });
  await page.goto("/collections/authors/zeta");
  await button(page, "Delete").click();
  await button(page, "Delete row").click();
  await expect(page.getByRole("alert")).toHaveText("Rows of Books still refer to this row.");

  await page.goto("/collections/books/atlas");
  await button(page, "Delete").click();
  await expect(page.getByRole("alertdialog")).toContainText("“Atlas” will be deleted");
  await button(page, "Delete row").click();
  await expect(page).toHaveURL("/collections/books");
  await expect(rowTitles(page)).toHaveText(["Primer"]);
});
