import type { Page } from "@playwright/test";
import type { Row } from "../src/domain/collection.ts";
import { button, choose, openLive, rowTitles, textbox } from "./support/controls.ts";
import { EDITOR, expect, test } from "./support/fixtures.ts";
import { activeCell, addVolumes, cellOf, clickCell, grid, rowOf } from "./support/grid.ts";
import { createLibrary } from "./support/library.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ api }) => createLibrary(api));

const BY_TITLE = "/collections/books?sort=title";
const VOLUMES = "/collections/books?q=volume&sort=pages";

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await press(page, "ControlOrMeta+v");
}

const clipboard = (page: Page): Promise<string> => page.evaluate(() => navigator.clipboard.readText());
const scrollTo = (page: Page, top: number): Promise<void> =>
  page.locator(".grid-scroller").evaluate((element, to) => element.scrollTo({ top: to }), top);

test("a long list keeps few rows in the page, and reads its neighbours by cursor", async ({ page, api }) => {
  await addVolumes(api, 3000);
  const asked: Record<string, unknown>[] = [];
  page.on("request", (request) => {
    if (request.postData()?.includes("query Rows"))
      asked.push((request.postDataJSON() as { variables: Record<string, unknown> }).variables);
  });
  await openLive(page, VOLUMES);
  await expect(grid(page)).toHaveAttribute("aria-rowcount", "3001");
  for (const place of [80, 150, 1200, 1150, 2900]) {
    await scrollTo(page, (place - 1) * 36);
    await expect(rowOf(page, `Volume ${place}`)).toBeInViewport();
    await expect(rowOf(page, `Volume ${place}`)).toHaveAttribute("aria-rowindex", String(place + 1));
    expect(await grid(page).locator("tr").count()).toBeLessThan(40);
  }
  expect(asked.filter(({ offset }) => offset !== undefined)).toHaveLength(2);
  expect(Math.max(...asked.map(({ limit }) => Number(limit)))).toBeLessThanOrEqual(110);
});

test("more rows than an element can hold are reached by the scrollbar, and the wheel keeps its pace", async ({
  page,
  api,
}) => {
  await addVolumes(api, 300);
  // The first and last rows are real; only the count says that there are a million between them.
  await page.route("**/api/graphql", (route) =>
    route.request().postData()?.includes("RowCount")
      ? route.fulfill({ json: { data: { totals: [{ count: 1e6 }] } } })
      : route.continue(),
  );
  await page.goto(VOLUMES);
  await expect(page.getByText("1,000,000 rows", { exact: true })).toBeVisible();
  await scrollTo(page, 1e9);
  await expect(rowOf(page, "Volume 300")).toBeInViewport({ ratio: 0.1 });
  await expect(rowOf(page, "Volume 300")).toHaveAttribute("aria-rowindex", "1000001");
  const top = async (): Promise<number> => (await rowOf(page, "Volume 290").boundingBox())?.y ?? NaN;
  const before = await top();
  await rowOf(page, "Volume 290").hover();
  await page.mouse.wheel(0, -72);
  await expect.poll(top).toBe(before + 72);
  await grid(page).press("ControlOrMeta+Home");
  await expect(rowOf(page, "Volume 1")).toBeInViewport();
});

test("the keyboard alone moves, sorts, selects and opens", async ({ page, api }) => {
  await addVolumes(api, 400);
  await page.goto(VOLUMES);
  await expect(page.getByText("400 rows", { exact: true })).toBeVisible();
  await button(page, "Deleted rows").focus();
  await press(page, "Tab", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight");
  await expect(activeCell(page)).toHaveText("2");
  await expect(grid(page)).toHaveAttribute("aria-activedescendant", (await activeCell(page).getAttribute("id")) ?? "");
  await press(page, "ControlOrMeta+ArrowDown");
  await expect(activeCell(page)).toHaveText("400");
  await press(page, "Space", "End");
  await expect(page.getByText("1 row selected")).toBeVisible();
  await expect(activeCell(page)).toBeInViewport({ ratio: 0.9 });

  await press(page, "Escape", "Shift+Enter");
  await expect(textbox(page, "Title")).toHaveValue("Volume 400");
  await press(page, "Escape");
  await expect(grid(page)).toBeFocused();
  await press(page, "ControlOrMeta+Home", "ArrowUp", "Enter");
  await expect(page).toHaveURL(/sort=title/);
});

test("cells are edited in place, and Mod+Z takes an edit back", async ({ page, api }) => {
  await openLive(page, BY_TITLE);
  await clickCell(page, "Atlas", "Pages");
  await page.keyboard.type("1,5x");
  await expect(textbox(page, "Pages")).toHaveValue("1,5x");
  await press(page, "Enter");
  await expect(textbox(page, "Pages")).toHaveAccessibleDescription("Enter a number.");
  await textbox(page, "Pages").fill("12345678901234567890");
  await press(page, "Enter");
  await expect(textbox(page, "Pages")).toHaveAccessibleDescription(/too many digits/);
  await textbox(page, "Pages").fill("77");
  await page.keyboard.type("\n88\n");
  await expect.poll(() => api.get("/items/books/primer")).toMatchObject({ pages: 88 });
  expect(await api.get("/items/books/atlas")).toMatchObject({ pages: 77 });

  await press(page, "ArrowLeft", "Enter");
  await page.getByRole("option", { name: "published" }).click();
  await expect(activeCell(page)).toHaveText("published");
  await expect(grid(page)).toBeFocused();
  await press(page, "ControlOrMeta+z");
  await expect(activeCell(page)).toHaveText("draft");

  await press(page, "ArrowLeft", "Delete");
  await expect.poll(() => api.get("/items/books/primer")).toMatchObject({ author: null, status: "draft", pages: 88 });
});

test("an edit that the server refuses comes back with what was typed", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 4(?:09|22)/);
  await page.goto(BY_TITLE);
  await clickCell(page, "Primer", "Title");
  await page.keyboard.type("Atlas\n");
  await expect(textbox(page, "Title")).toHaveAccessibleDescription("This value is already in use.");
  await expect(textbox(page, "Title")).toHaveValue("Atlas");
  await press(page, "Escape");
  await expect(rowTitles(page)).toHaveText(["Atlas", "Primer"]);
});

test("someone else's change to the same cell is not overwritten, and one to another cell is no obstacle", async ({
  page,
  api,
}) => {
  await openLive(page, BY_TITLE);
  await (await cellOf(page, "Atlas", "Price")).dblclick();
  await textbox(page, "Price").fill("10");
  await api.patch("/items/books/atlas", { pages: 5 });
  await press(page, "Enter");
  await expect.poll(() => api.get("/items/books/atlas")).toMatchObject({ price: 10, pages: 5 });

  await (await cellOf(page, "Atlas", "Price")).dblclick();
  await textbox(page, "Price").fill("20");
  await api.patch("/items/books/atlas", { price: 30 });
  await press(page, "Enter");
  await expect(page.getByText("Someone else changed this to “30” in the meantime.")).toBeVisible();
  expect(await api.get("/items/books/atlas")).toMatchObject({ price: 30 });
  await button(page, "Save mine").click();
  await expect.poll(() => api.get("/items/books/atlas")).toMatchObject({ price: 20 });
});

test("cells go to a spreadsheet and come from one, in the user's locale", async ({ page, api }) => {
  await api.patch("/account/preferences", { locale: "en-DE" });
  await api.patch("/items/books/primer", { title: "=SUM(A1)", price: -2.5 });
  await openLive(page, "/collections/books?sort=-title");
  await clickCell(page, "Atlas", "Title");
  await press(page, "Shift+ArrowDown", ...Array.from({ length: 4 }, () => "Shift+ArrowRight"), "ControlOrMeta+c");
  await expect
    .poll(() => clipboard(page))
    .toBe("Atlas\tZeta Press\tpublished\t1200\t49,5\n'=SUM(A1)\tÖmega Society\tdraft\t\t-2,5");

  await paste(page, "Atlas\tZeta Press\tdraft\t1\t1\nOther\t\t\t\t1.23");
  await expect(page.getByText("Nothing was pasted, because of line 2. Price: Enter a number.")).toBeVisible();
  await paste(page, "Atlas\tNobody");
  await expect(page.getByText("“Nobody” does not name exactly one row for Author")).toBeVisible();

  await paste(page, "Atlas\tÖmega Society\tDraft\t1.500\t0,5\r\n'=A\t\t\t\t\r\nAdded\tzeta\t\t3\t\r\n");
  await expect(page.getByText("2 rows changed. 1 row added.")).toBeVisible();
  expect(await api.get("/items/books?sort=-title")).toMatchObject([
    { title: "Atlas", author: "omega", status: "draft", pages: 1500, price: 0.5 },
    { title: "Added", author: "zeta", pages: 3 },
    { title: "=A", author: null },
  ]);
  await button(page, "Undo").click();
  await expect(rowTitles(page)).toHaveText(["Atlas", "=SUM(A1)"]);
});

test("all that match are edited and deleted, and both can be undone", async ({ page, api }) => {
  await addVolumes(api, 1200);
  const published = (): Promise<Row[]> =>
    api.get(`/items/books?limit=1000&offset=1000&filter={"status":{"_eq":"published"}}`);
  await openLive(page, VOLUMES);
  await rowOf(page, "Volume 1").getByRole("checkbox").click();
  await rowOf(page, "Volume 5")
    .getByRole("checkbox")
    .click({ modifiers: ["Shift"] });
  await expect(page.getByText("5 rows selected")).toBeVisible();
  await button(page, "Select all rows that match").click();
  await rowOf(page, "Volume 2").getByRole("checkbox").click();
  await expect(page.getByText("1,199 rows selected")).toBeVisible();

  await button(page, "Edit").click();
  await choose(page, "Field to change", "Status");
  await choose(page, "New value", "published");
  await button(page, "Save").click();
  await expect(page.getByText("1,199 rows changed.")).toBeVisible();
  expect(await published()).toHaveLength(200);
  await api.patch("/items/books/v3", { status: null });
  await button(page, "Undo").click();
  await expect(page.getByText("Undone for 1,198 rows. 1 row was left alone")).toBeVisible();
  expect(await api.get("/items/books/v1")).toMatchObject({ status: "draft" });
  expect(await api.get("/items/books/v3")).toMatchObject({ status: null });

  await grid(page).press("Delete");
  await button(page.getByRole("alertdialog", { name: "Delete 1,199 rows?" }), "Delete").click();
  await expect(rowTitles(page)).toHaveText(["Volume 2"]);
  expect(await api.get("/items/books")).toHaveLength(3);
  await button(page, "Undo").click();
  await expect(page.getByText("1,200 rows", { exact: true })).toBeVisible();
});

test("a long change shows its progress and can be stopped", async ({ page, api }) => {
  await addVolumes(api, 1200);
  const stopped = Promise.withResolvers<void>();
  let batches = 0;
  await page.route("**/api/items/books", async (route) => {
    if (++batches === 2) await stopped.promise;
    await route.continue();
  });
  await openLive(page, VOLUMES);
  await page.getByRole("checkbox", { name: "Select all rows that match" }).click();
  await button(page, "Delete").click();
  await button(page.getByRole("alertdialog"), "Delete").click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", "500");
  await button(page, "Stop").click();
  stopped.resolve();
  await expect(page.getByText("Stopped. 1,000 rows deleted.")).toBeVisible();
  await expect(page.getByText("200 rows selected")).toBeVisible();
});

test("live changes keep scroll, selection and focus, and are announced", async ({ page, api }) => {
  await addVolumes(api, 600);
  await openLive(page, VOLUMES);
  await expect(page.getByText("600 rows", { exact: true })).toBeVisible();
  for (const place of [20, 400]) {
    const title = `Volume ${place + 5}`;
    await scrollTo(page, place * 36);
    await clickCell(page, title, "Pages");
    await press(page, "Escape", "Space");
    const box = await rowOf(page, title).boundingBox();
    await api.post(
      "/items/books",
      [1, place - 5].map((pages) => ({ title: `Volume added ${place} ${pages}`, pages })),
    );
    await api.patch(`/items/books/v${place + 5}`, { price: 7.25 });
    await expect(rowOf(page, title)).toContainText("7.25");
    expect(await rowOf(page, title).boundingBox()).toEqual(box);
    await expect(rowOf(page, title)).toHaveAttribute("aria-selected", "true");
    await expect(activeCell(page)).toHaveText(String(place + 5));
    await expect(grid(page)).toBeFocused();
  }
  await expect(page.locator("[aria-live=polite]").getByText(/rows? just changed/)).toBeAttached();
  await api.delete("/items/books/v405");
  await expect(page.getByText("603 rows", { exact: true })).toBeVisible();
});

test("texts and choices are in the reader's language, and an edit says which one it writes", async ({ page, api }) => {
  await api.patch("/settings", { defaultLocale: "en", locales: ["en", "sw"] });
  await api.patch("/account/preferences", { locale: "sw-KE" });
  const kind = { name: "kind", type: "integer", choices: [1, 2], choiceLabels: { 1: { en: "One", sw: "Moja" } } };
  await api.post("/collections", { slug: "notes", fields: [{ name: "text", type: "text", localized: true }, kind] });
  await api.post("/items/notes", { id: "n", text: { en: "Hello" }, kind: 1 });
  await openLive(page, "/collections/notes");
  await expect(rowOf(page, "Hello").locator(".badge")).toHaveText("Moja");
  await clickCell(page, "Hello", "Text");
  await page.keyboard.type("Habari");
  await expect(textbox(page, "Text")).toHaveAccessibleDescription("Language of this text: Swahili");
  await press(page, "Enter");
  const stored = async (): Promise<unknown> => (await api.get("/items/notes/n?locale=*")).text;
  await expect.poll(stored).toEqual({ en: "Hello", sw: "Habari" });
  await expect(rowTitles(page)).toHaveText(["Habari"]);
  await press(page, "ControlOrMeta+z");
  await expect.poll(stored).toEqual({ en: "Hello" });
});

test("JSON has an editor that indents, colours and finds the mistake", async ({ page, api }) => {
  await page.goto(BY_TITLE);
  await (await cellOf(page, "Primer", "Extra")).dblclick();
  await textbox(page, "Extra").pressSequentially('{\n"shelf": 4x');
  await expect(textbox(page, "Extra")).toHaveValue(/^\{\n\s+"shelf": 4x\n\}$/);
  await expect(page.getByText("There is a mistake on line 2.")).toBeVisible();
  await expect(page.locator(".token.property")).toHaveText('"shelf"');
  await press(page, "Backspace", "ControlOrMeta+Enter");
  await expect.poll(() => api.get("/items/books/primer")).toMatchObject({ extra: { shelf: 4 } });
});

test("someone who may only read is offered no change", async ({ api, openBrowser }) => {
  await api.post("/users", EDITOR);
  await api.post("/roles/authenticated/permissions", { collection: "books", action: "read" });
  const page = await openBrowser(EDITOR);
  await page.goto(BY_TITLE);
  await rowOf(page, "Atlas").getByRole("checkbox").click();
  await expect(button(page, "Copy")).toBeVisible();
  await expect(button(page, "Edit").or(button(page, "Delete"))).toHaveCount(0);
  await expect(await cellOf(page, "Atlas", "Pages")).toHaveAttribute("aria-readonly", "true");
});

test("at 390 px nothing overflows, and a tap opens the row", async ({ api, openBrowser }) => {
  await api.post("/users", { ...EDITOR, roleIds: ["admin"] });
  const page = await openBrowser(EDITOR, { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  await page.goto(BY_TITLE);
  await rowOf(page, "Atlas").getByRole("checkbox").tap();
  for (const name of ["Views", "Filter", "Deleted rows", "Edit", "Delete", "Clear selection"])
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  await (await cellOf(page, "Atlas", "Pages")).tap();
  await expect(textbox(page, "Title")).toHaveValue("Atlas");
});
