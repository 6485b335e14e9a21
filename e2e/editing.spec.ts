import type { Page } from "@playwright/test";
import { button, openLive, rowTitles, textbox } from "./support/controls.ts";
import { ADMIN, EDITOR, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const FEED = "**/api/realtime/**";

async function save(page: Page): Promise<void> {
  await button(page, "Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
}

/** Opens the row with a feed that never delivers, and polls that find nothing new. */
async function openUnaware(page: Page): Promise<void> {
  await page.route(FEED, () => {});
  await page.route(/changeCursor/, (route) => route.fulfill({ json: { data: { changeCursor: "0" } } }));
  await page.goto("/collections/books/atlas");
}

async function reloadUnsaved(page: Page): Promise<void> {
  page.once("dialog", (dialog) => void dialog.accept());
  await page.reload();
}

test.beforeEach(async ({ api, page }) => {
  await createLibrary(api);
  await openLive(page, "/collections/books/atlas");
});

test("two tabs save different fields of one row, and both values stand", async ({ page, openBrowser, api }) => {
  const other = await openBrowser(ADMIN);
  await openUnaware(other);
  await textbox(other, "Pages").fill("1300");
  await textbox(page, "Title").fill("World Atlas");
  await save(page);
  await expect(textbox(other, "Title")).toHaveValue("Atlas");

  const sent: unknown[] = [];
  other.on(
    "request",
    (request) => request.postData()?.includes("mutation") && sent.push(request.postDataJSON().variables),
  );
  await save(other);
  const attempt = { id: "atlas", data: { pages: 1300 }, expectedUpdatedAt: expect.any(String) };
  expect(sent).toEqual([attempt, attempt]);

  await expect(textbox(page, "Pages")).toHaveValue("1300");
  await expect(textbox(other, "Title")).toHaveValue("World Atlas");
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "World Atlas", pages: 1300 });
});

test("a clash that a save runs into shows both values, and nothing is written until one is chosen", async ({
  openBrowser,
  api,
}) => {
  const page = await openBrowser(ADMIN);
  await openUnaware(page);
  await textbox(page, "Title").fill("My Atlas");
  await textbox(page, "Pages").fill("1300");
  await api.patch("/items/books/atlas", { title: "Their Atlas" });
  await button(page, "Save").click();

  await expect(page.getByRole("group", { name: "Your value" })).toContainText("My Atlas");
  await expect(page.getByRole("group", { name: "Their value" })).toContainText("Their Atlas");
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "Their Atlas", pages: 1200 });

  await page.keyboard.press("Tab");
  await expect(button(page, "Keep mine")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(textbox(page, "Title")).toBeFocused();
  await save(page);
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "My Atlas", pages: 1300 });
});

test("a clash that arrives live shows at once, and outlasts more typing and a reload", async ({ page, api }) => {
  await textbox(page, "Pages").fill("1300");
  await textbox(page, "Title").fill("My");
  await api.patch("/items/books/atlas", { title: "Their Atlas" });
  await expect(page.getByRole("alert")).toContainText("Someone else changed “Title”");
  await page.keyboard.type(" Atlas");
  await reloadUnsaved(page);
  await expect(page.getByRole("group", { name: "Your value" })).toContainText("My Atlas");

  await button(page, "Use theirs").click();
  await expect(textbox(page, "Title")).toHaveValue("Their Atlas");
  await save(page);
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "Their Atlas", pages: 1300 });
});

test("what is typed during a slow save stays, and does not clash with that save", async ({ page, api }) => {
  const answer = Promise.withResolvers<void>();
  await page.route("**/api/graphql", async (route, request) => {
    const response = await route.fetch();
    if (request.postData()?.includes("mutation")) await answer.promise;
    await route.fulfill({ response });
  });
  await textbox(page, "Title").fill("World");
  await page.keyboard.press("Enter");
  await page.keyboard.type(" Atlas");
  await expect(page.getByRole("heading", { name: "World", exact: true })).toBeVisible();
  await expect(button(page, "Keep mine")).toBeHidden();
  answer.resolve();
  await expect(page.getByText("Changes saved")).toBeVisible();
  await save(page);
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "World Atlas" });
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("without the feed, one's own writes still show in the list", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/net::ERR_FAILED/);
  await page.route(FEED, (route) => route.abort());
  await page.reload();
  await expect(page.getByText("2 rows", { exact: true })).toBeVisible();
  await button(page, "Delete").click();
  await button(page, "Delete row").click();
  await expect(rowTitles(page)).toHaveText(["Primer"]);
  await expect(page.getByText("1 row", { exact: true })).toBeVisible();
});

test("typing stays when a live update, a rename or a deletion arrives", async ({ page, api, consoleErrors }) => {
  await textbox(page, "Summary").fill("Half a sen");
  await api.patch("/items/books/atlas", { summary: "Someone else's words", price: 60 });
  await expect(textbox(page, "Price")).toHaveValue("60");

  // A request that is already on its way when a name changes is refused, and then made again.
  consoleErrors.allow(/status of 40[04] /);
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
  await button(page.getByRole("tabpanel"), "Try again").click();
  await expect(page.getByText("Changes saved")).toBeVisible();
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "Second Primer" });
});

test("a new row whose answer was lost is not made twice, and takes what was typed since", async ({
  page,
  api,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_FAILED|status of 409/);
  await page.goto("/collections/books/-/new");
  await page.route("**/api/items/books", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await textbox(page, "Title").fill("Lost and Found");
  await button(page, "Create row").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await textbox(page, "Pages").fill("12");
  await button(page, "Create row").click();
  await expect(page.getByText("Row created")).toBeVisible();
  expect(await api.get("/items/books?q=lost")).toMatchObject([{ title: "Lost and Found", pages: 12 }]);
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
  await page.goto("/collections/books/atlas");
  await expect(textbox(page, "Title")).toHaveValue("Atlas");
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

test("unsaved input survives a reload, in a row and in a new one, until it is discarded or saved", async ({ page }) => {
  await textbox(page, "Price").fill("12x");
  await reloadUnsaved(page);
  await expect(textbox(page, "Price")).toHaveValue("12x");
  await button(page, "Discard changes").click();
  await page.reload();
  await expect(textbox(page, "Price")).toHaveValue("49.5");

  await page.goto("/collections/books/-/new");
  await textbox(page, "Title").fill("Almanac");
  await reloadUnsaved(page);
  await button(page, "Create row").click();
  await expect(page.getByRole("heading", { name: "Almanac" })).toBeVisible();
  await page.goto("/collections/books/-/new");
  await expect(textbox(page, "Title")).toHaveValue("");
});

test("unsaved input waits through an expired session and a reload, but not through signing out", async ({
  page,
  context,
  consoleErrors,
}) => {
  async function signIn(): Promise<void> {
    await textbox(page, "Email").fill(ADMIN.email);
    await page.getByLabel("Password", { exact: true }).fill(ADMIN.password);
    await button(page, "Sign in").click();
    await expect(page).not.toHaveURL(/sign-in/);
  }
  consoleErrors.allow(/status of 401 /);
  await textbox(page, "Title").fill("Unsaved");
  await context.clearCookies();
  await reloadUnsaved(page);
  await signIn();
  await expect(textbox(page, "Title")).toHaveValue("Unsaved");

  page.once("dialog", (dialog) => void dialog.accept());
  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/sign-in");
  await signIn();
  await page.goto("/collections/books/atlas");
  await expect(textbox(page, "Title")).toHaveValue("Atlas");
});

test("when someone else signs in, the open tabs become theirs and show no draft of the first", async ({
  page,
  context,
  api,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 401 /);
  await api.post("/users", { ...EDITOR, roleIds: ["admin"] });
  await textbox(page, "Title").fill("Private thought");
  await api.signIn(EDITOR);
  const other = await context.newPage();
  await Promise.all([page.waitForEvent("load"), openLive(other, "/")]);
  await expect(textbox(page, "Title")).toHaveValue("Atlas");
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain("Private");
  await api.patch("/items/books/atlas", { pages: 7 });
  await expect(textbox(page, "Pages")).toHaveValue("7");
});

test("input whose row someone deleted can be saved to the restored row, even after a reload", async ({
  page,
  api,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 404 /);
  await textbox(page, "Summary").fill("Nearly lost");
  await api.delete("/items/books/atlas");
  await expect(button(page, "Save")).toBeDisabled();
  await reloadUnsaved(page);
  await expect(page.getByText("Nearly lost")).toBeVisible();
  await button(page, "Restore row").click();
  await expect(textbox(page, "Summary")).toHaveValue("Nearly lost");
  await save(page);
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "Atlas", summary: "Nearly lost" });
});

test("input whose row someone deleted can go on in a new row", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(/status of 404 /);
  await textbox(page, "Summary").fill("Nearly lost");
  await api.delete("/items/books/atlas");
  await button(page, "Continue in a new row").click();
  await button(page, "Create row").click();
  await expect(page.getByText("Row created")).toBeVisible();
  expect(await api.get("/items/books?q=Atlas")).toMatchObject([
    { summary: "Nearly lost", author: "zeta", pages: 1200 },
  ]);
});

test("a screen that crashes offers a retry, which brings the input back", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/a broken formatter/);
  await textbox(page, "Title").fill("Survivor");
  const mend = await page.evaluateHandle(() => {
    const { prototype } = Intl.DateTimeFormat;
    const working = Object.getOwnPropertyDescriptor(prototype, "format")!;
    Object.defineProperty(prototype, "format", {
      get() {
        throw new Error("a broken formatter");
      },
    });
    return () => void Object.defineProperty(prototype, "format", working);
  });
  await page.keyboard.type("s");
  await expect(button(page, "Try again")).toBeVisible();
  await mend.evaluate((run) => run());
  await button(page, "Try again").click();
  await expect(textbox(page, "Title")).toHaveValue(/^Survivor/);
});

test("a copy starts with the row's values in every language, except those that must be unique", async ({
  page,
  api,
}) => {
  await api.post("/collections/books/fields", { name: "motto", type: "text", localized: true });
  await api.patch("/items/books/atlas?locale=*", { status: null, motto: { en: "Go far", de: "Geh weit" } });
  await expect(textbox(page, "Motto")).toHaveValue("Go far");
  await page.getByRole("link", { name: "Duplicate" }).click();
  await expect(textbox(page, "Title")).toHaveValue("");
  await textbox(page, "Title").fill("Second edition");
  await textbox(page, "Motto").fill("Go further");
  await button(page, "Create row").click();
  await expect(page.getByText("Row created")).toBeVisible();
  expect(await api.get("/items/books?q=Second&locale=*")).toMatchObject([
    { author: "zeta", status: null, pages: 1200, extra: { shelf: 4 }, motto: { en: "Go further", de: "Geh weit" } },
  ]);
});

test("a relation leads to its row, which lists the rows that point to it as they come", async ({ page, api }) => {
  await page.getByRole("link", { name: "Open linked row" }).click();
  await expect(page).toHaveURL("/collections/authors/zeta");
  const linking = page.getByRole("list", { name: "Books linked by “Author”" }).getByRole("link");
  await expect(linking).toHaveText(["Atlas"]);
  await api.post(
    "/items/books",
    [1, 2, 3, 4, 5].map((number) => ({ title: `Volume ${number}`, author: "zeta" })),
  );
  await expect(linking).toHaveCount(5);
  await page.getByRole("link", { name: "Show all" }).click();
  await expect(rowTitles(page)).toHaveCount(6);
});
