import { button, openLive, rowTitles, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { addVolumes, grid } from "./support/grid.ts";
import { createLibrary } from "./support/library.ts";

test.beforeEach(({ api }) => createLibrary(api));

test("search and sort live in the URL", async ({ page, api }) => {
  const volumes = Array.from({ length: 60 }, (_, index) => ({ title: `Volume ${index + 1}`, pages: index + 1 }));
  await api.post("/items/books", volumes);
  await page.goto("/collections/books");
  await expect(page.getByText("62 rows", { exact: true })).toBeVisible();

  await page.getByRole("searchbox").fill("VOLUME");
  await expect(page.getByText("60 rows", { exact: true })).toBeVisible();
  await button(page, "Pages").click();
  await expect(rowTitles(page).first()).toHaveText("Volume 1");
  await button(page, "Pages").click();
  await expect(page.getByRole("columnheader", { name: "Pages" })).toHaveAttribute("aria-sort", "descending");
  await expect(page).toHaveURL("/collections/books?q=VOLUME&sort=-pages");

  await page.reload();
  await expect(rowTitles(page).first()).toHaveText("Volume 60");
  await expect(page.getByRole("searchbox")).toHaveValue("VOLUME");

  await page.getByRole("searchbox").fill("1e3");
  await expect(page).toHaveURL("/collections/books?q=1e3&sort=-pages");
  await page.getByRole("link", { name: "Show all rows" }).click();
  await expect(page.getByRole("searchbox")).toHaveValue("");
  await expect(page.getByText("62 rows", { exact: true })).toBeVisible();
});

test("a relation shows, sorts by and follows the title of its row", async ({ page, api }) => {
  await openLive(page, "/collections/books?sort=a_removed_field");
  await button(page, "Author").click();
  await expect(rowTitles(page)).toHaveText(["Primer", "Atlas"]);

  await api.patch("/items/authors/zeta", { name: "Alpha Press" });
  await expect(rowTitles(page)).toHaveText(["Atlas", "Primer"]);
  await page.getByRole("link", { name: "Alpha Press" }).click();
  await expect(textbox(page, "Name")).toHaveValue("Alpha Press");
});

test("rows and the count follow what others do, also across a restart", async ({
  page,
  api,
  server,
  consoleErrors,
}) => {
  await openLive(page, "/collections/books?sort=title");
  await api.post("/items/books", { title: "<b>Manual</b>" });
  await api.delete("/items/books/primer");
  await expect(rowTitles(page)).toHaveText(["<b>Manual</b>", "Atlas"]);

  consoleErrors.allow(/net::ERR_/);
  await server.restart(() => expect(page.getByText("Offline")).toBeVisible());
  await api.post("/items/books", { title: "Zine" });
  await expect(rowTitles(page)).toHaveText(["<b>Manual</b>", "Atlas", "Zine"]);
  await expect(page.getByText("3 rows", { exact: true })).toBeVisible();
});

test("a change between the first read and the start of the feed is not lost", async ({ page, api }) => {
  const changed = Promise.withResolvers<void>();
  await page.route("**/api/realtime/**", (route) => changed.promise.then(() => route.continue()));
  await page.goto("/collections/books?sort=title");
  await expect(rowTitles(page)).toHaveText(["Atlas", "Primer"]);

  await api.delete("/items/books/atlas");
  changed.resolve();
  await expect(rowTitles(page)).toHaveText(["Primer"]);
});

test("the rows do not wait for the count", async ({ page }) => {
  const shown = Promise.withResolvers<void>();
  await page.route("**/api/graphql", async (route) => {
    if (route.request().postData()?.includes("RowCount")) await shown.promise;
    await route.continue();
  });
  await page.goto("/collections/books");
  await expect(rowTitles(page)).toHaveCount(2);
  await expect(page.getByText("2 rows")).toBeHidden();
  shown.resolve();
  await expect(page.getByText("2 rows", { exact: true })).toBeVisible();
});

test("a list that cannot be read says so and can be tried again", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/net::ERR_FAILED/);
  await page.route(/\/api\/(?:graphql|realtime)/, (route) => route.abort());
  await page.goto("/collections/books");
  await expect(page.getByRole("alert")).toContainText("The server can’t be reached.");
  await page.unroute(/\/api\/(?:graphql|realtime)/);
  await page.route("**/api/realtime/**", (route) => route.abort());
  await button(page, "Try again").click();
  await expect(rowTitles(page)).toHaveCount(2);
});

test("any id opens its own row, and unknown addresses say what is missing", async ({ page, api }) => {
  const ids = ["new", "-", "-/new", "a b?c#d", "100%", "%2F", "ürün"];
  await api.post(
    "/items/authors",
    ids.map((id) => ({ id, name: `Row ${id}` })),
  );
  await page.goto("/collections/authors");
  for (const id of ids) {
    await page.getByRole("link", { name: `Row ${id}`, exact: true }).click();
    await expect(textbox(page, "Name")).toHaveValue(`Row ${id}`);
    await page.reload();
    await expect(textbox(page, "Name")).toHaveValue(`Row ${id}`);
  }

  const missing = { "/collections/authors/nobody": "Row", "/collections/nothing": "Collection", "/nowhere": "Page" };
  for (const [path, what] of Object.entries(missing)) {
    await page.goto(path);
    await expect(page.getByRole("heading", { name: `${what} not found` })).toBeVisible();
  }
});

const SELECTED = { en: ["1 row", "2 rows", "5 rows", "21 rows"], ru: ["1 строка", "2 строки", "5 строк", "21 строка"] };

for (const [locale, phrases] of Object.entries(SELECTED)) {
  test(`${locale}: 1, 2, 5 and 21 selected rows get the right plural`, async ({ page, api }) => {
    await addVolumes(api, 30);
    await api.patch("/account/preferences", { locale });
    await page.goto("/collections/books");
    await expect(page.locator("html")).toHaveAttribute("lang", new RegExp(`^${locale}`));
    await expect(rowTitles(page).first()).toBeVisible();
    let selected = 0;
    for (const phrase of phrases) {
      for (; selected < parseInt(phrase); selected++)
        for (const key of ["Space", "ArrowDown"]) await grid(page).press(key);
      await expect(page.locator(".list-footer > output")).toHaveText(new RegExp(`(?:^| )${phrase}(?: |$)`));
    }
  });
}
