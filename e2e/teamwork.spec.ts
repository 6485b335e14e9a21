import type { Locator, Page } from "@playwright/test";
import type { Api } from "./support/api.ts";
import { button, openLive, rowTitles, textbox } from "./support/controls.ts";
import { EDITOR, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const ATLAS = "/collections/books/atlas";

/** Adds `EDITOR`, who reads the titles and pages of books and may change the pages. */
async function addEditor(api: Api): Promise<void> {
  const rules = "/roles/authenticated/permissions";
  await api.post(rules, { collection: "books", action: "read", fields: ["title", "pages"] });
  await api.post(rules, { collection: "books", action: "update", fields: ["pages"] });
  await api.post("/users", EDITOR);
}

async function openTab(page: Page, name: string): Promise<Locator> {
  await page.getByRole("tab", { name }).click();
  return page.getByRole("tabpanel", { name }).getByRole("listitem");
}

async function chooseAction(within: Locator, menu: string, action: string): Promise<void> {
  await button(within, menu).click();
  await within.page().getByRole("menuitem", { name: action }).click();
}

test.beforeEach(async ({ api }) => {
  await createLibrary(api);
  await api.patch("/account", { name: "Admin" });
});

test("people see who else has the row open and which field they are in", async ({ page, api, openBrowser }) => {
  await addEditor(api);
  await openLive(page, ATLAS);
  const editor = await openBrowser(EDITOR);
  await openLive(editor, ATLAS);
  await expect(page.getByRole("img", { name: "Editor is viewing this row" })).toBeVisible();
  await expect(editor.getByRole("img", { name: "Admin is viewing this row" })).toBeVisible();

  await textbox(editor, "Pages").click();
  const pages = page.locator(".row-field", { has: textbox(page, "Pages") });
  await expect(pages.getByText("Editor is typing…")).toBeVisible();
  await textbox(editor, "Title").click();
  await expect(page.getByText("Editor is typing…")).toBeHidden();
  await button(editor, "Close").click();
  await expect(page.getByRole("img", { name: "Editor is viewing this row" })).toBeHidden();
});

test("history says who changed what, reverts one change and restores a version", async ({ page, api }) => {
  await openLive(page, ATLAS);
  const entries = await openTab(page, "History");
  await expect(entries).toHaveText([/Admin created the row/]);
  await api.patch("/items/books/atlas", { pages: 1300, author: "omega" });
  await api.patch("/items/books/atlas", { price: 60 });
  await expect(entries).toHaveText([/Price 49.5.*60/, /Zeta Press.*Ömega Society.*1,200.*1,300/, /created/]);

  await chooseAction(entries.nth(1), "Go back to earlier values", "Revert this change");
  await expect(entries).toHaveCount(4);
  expect(await api.get("/items/books/atlas")).toMatchObject({ pages: 1200, author: "zeta", price: 60 });
  await chooseAction(entries.nth(2), "Go back to earlier values", "Restore this version");
  await expect(entries).toHaveCount(5);
  expect(await api.get("/items/books/atlas")).toMatchObject({ pages: 1300, author: "omega", price: 49.5 });
});

test("reverting a translation leaves the other languages alone", async ({ page, api }) => {
  await api.post("/collections/books/fields", { name: "motto", type: "text", localized: true });
  await api.patch("/items/books/atlas?locale=de", { motto: "Geh weit" });
  await api.patch("/items/books/atlas?locale=fr", { motto: "Va loin" });
  await openLive(page, `${ATLAS}#history`);
  const german = page.getByRole("listitem").filter({ hasText: "German" });
  await chooseAction(german, "Go back to earlier values", "Revert this change");
  await expect(german).toHaveCount(2);
  expect((await api.get("/items/books/atlas?locale=*")).motto).toEqual({ fr: "Va loin" });
});

test("a long history comes in pages", async ({ page, api }) => {
  for (let pages = 1; pages <= 50; pages++) await api.patch("/items/books/atlas", { pages });
  await openLive(page, ATLAS);
  const entries = await openTab(page, "History");
  await expect(entries).toHaveCount(50);
  await button(page, "Show older changes").click();
  await expect(entries.last()).toContainText("created the row");
});

test("history shows only readable fields, and offers only what may be written", async ({ api, openBrowser }) => {
  await addEditor(api);
  await api.patch("/items/books/atlas", { pages: 1300, summary: "A secret" });
  await api.patch("/items/books/atlas", { title: "World Atlas" });
  const editor = await openBrowser(EDITOR);
  await openLive(editor, ATLAS);
  const entries = await openTab(editor, "History");
  await expect(entries).toHaveText([/World Atlas$/, /1,300$/, /1,200$/]);
  await expect(entries.getByRole("button")).toHaveCount(1);
  await expect(entries.nth(1).getByRole("button")).toBeVisible();
});

test("a delete is undone from its toast", async ({ page, api }) => {
  await openLive(page, "/collections/authors/zeta");
  await button(page, "Delete").click();
  await button(page, "Delete row").click();
  await expect(rowTitles(page)).toHaveText(["Ömega Society"]);
  await button(page, "Undo").click();
  await expect(rowTitles(page)).toHaveCount(2);
  expect(await api.get("/items/books/atlas")).toMatchObject({ author: "zeta" });
});

test("recently deleted rows can be restored from the list, and then are no longer offered", async ({ page, api }) => {
  await api.delete("/items/books/atlas");
  await openLive(page, "/collections/books");
  await button(page, "Deleted rows").click();
  const deleted = page.getByRole("dialog").getByRole("listitem");
  await expect(deleted).toHaveText([/^AtlasDeleted by Admin/]);
  await api.delete("/items/books/primer");
  await expect(deleted).toHaveText([/^Primer/, /^Atlas/]);
  await button(page, "Restore “Atlas”").click();
  await expect(deleted).toHaveText([/^Primer/]);
  expect(await api.get("/items/books/atlas")).toMatchObject({ pages: 1200 });
});

test("a mention reaches the inbox live, and leads to a conversation that is live too", async ({
  page,
  api,
  openBrowser,
}) => {
  await addEditor(api);
  const editor = await openBrowser(EDITOR);
  await openLive(editor, "/inbox");
  await expect(editor.getByText("No notifications yet")).toBeVisible();

  await openLive(page, ATLAS);
  const comments = await openTab(page, "Comments");
  await textbox(page, "Write a comment").pressSequentially("<b>Check</b> this, @ed");
  await expect(page.getByRole("option")).toHaveText(["Editor"]);
  await page.keyboard.press("Enter");
  await page.keyboard.type("please");
  await page.keyboard.press("Control+Enter");
  await expect(comments).toHaveText([/<b>Check<\/b> this, @Editor please/]);

  await expect(editor.getByRole("link", { name: "Inbox 1 unread notification" })).toBeVisible();
  await editor.getByRole("link", { name: "Admin mentioned you on “Atlas”" }).click();
  await expect(editor.getByRole("link", { name: "Inbox", exact: true })).toBeVisible();
  await textbox(editor, "Write a comment").fill("Done");
  await button(editor, "Send").click();
  await expect(comments).toHaveText([/Check/, /Editor.*Done/]);
  await expect(button(editor, "Comment actions")).toHaveCount(1);

  await page.getByRole("link", { name: "Inbox 1 unread notification" }).click();
  await expect(page.getByRole("link", { name: "Editor commented on “Atlas”" })).toBeVisible();
  await button(page, "Mark all as read").click();
  await expect(page.getByRole("link", { name: "Inbox", exact: true })).toBeVisible();
});

test("an unsent comment outlasts a failure and a reload; a sent one is edited and deleted", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/net::ERR_FAILED/);
  await openLive(page, `${ATLAS}#comments`);
  await expect(page.getByText("No comments yet")).toBeVisible();
  await textbox(page, "Write a comment").fill("Frist");
  await page.route("**/comments", (route) => route.abort());
  await button(page, "Send").click();
  await expect(page.getByRole("alert")).toContainText("The server can’t be reached.");
  await page.unrouteAll();
  await page.reload();
  await button(page, "Send").click();

  const comment = page.getByRole("tabpanel", { name: "Comments" }).getByRole("listitem");
  await chooseAction(comment, "Comment actions", "Edit comment");
  await textbox(page, "Edit comment").fill("First");
  await button(comment, "Save").click();
  await expect(comment).toHaveText(/\(edited\)First$/);
  await chooseAction(comment, "Comment actions", "Delete comment");
  await button(page, "Delete comment").click();
  await expect(page.getByText("No comments yet")).toBeVisible();
});

test("typing in the form stays behind the other tabs", async ({ page }) => {
  await openLive(page, ATLAS);
  await textbox(page, "Title").fill("Unsaved");
  await expect(await openTab(page, "History")).toHaveCount(1);
  await expect(textbox(page, "Title")).toBeHidden();
  await page.keyboard.press("Home");
  await expect(textbox(page, "Title")).toHaveValue("Unsaved");
});
