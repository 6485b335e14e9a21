import type { Page } from "@playwright/test";
import type { Rule, User } from "../src/domain/wire/access.ts";
import { button, choose, openLive, textbox } from "./support/controls.ts";
import { ADMIN, EDITOR, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

async function act(page: Page, action: string): Promise<void> {
  await page.getByRole("button", { name: "Actions for" }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

async function confirm(page: Page, action: string): Promise<void> {
  await button(page.getByRole("alertdialog"), action).click();
}

const secretOn = (page: Page): Promise<string> => page.getByRole("dialog").getByRole("code").innerText();

test("an invitation can be copied without the clipboard API, and works once", async ({
  page,
  api,
  openBrowser,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 404 .*\/api\/invites\//);
  const role = await api.post("/roles", { name: "Editors" });
  // As over plain HTTP.
  await page.addInitScript("delete Navigator.prototype.clipboard");
  await page.goto("/settings/users");
  await button(page, "Invite user").click();
  await textbox(page, "Name").fill(EDITOR.name);
  await textbox(page, "Email").fill(EDITOR.email);
  await page.getByRole("dialog").getByText("Editors").click();
  await button(page, "Create invitation link").click();
  const link = await secretOn(page);
  await button(page, "Copy").click();
  await expect(page.getByText("Copied")).toBeVisible();
  await button(page, "Done").click();
  await expect(page.getByRole("link", { name: EDITOR.email })).toContainText("Invited");
  await page.getByRole("searchbox", { name: "Search users" }).press("ControlOrMeta+v");
  await expect(page.getByRole("searchbox", { name: "Search users" })).toHaveValue(link);

  const guest = await openBrowser();
  await guest.goto(link);
  await guest.getByLabel("New password").fill(EDITOR.password);
  await button(guest, "Save and sign in").click();
  await expect(guest).toHaveURL("/");
  expect(await api.get("/users")).toContainEqual(expect.objectContaining({ invited: false, roleIds: [role.id] }));
  await guest.goto(link);
  await expect(guest.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});

test("an admin ends a session, sets a password, disables and deletes, but not the last admin", async ({
  page,
  api,
  openBrowser,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of (?:401|409) /);
  const { id } = await api.post("/users", EDITOR);
  const userAgent = "Mozilla/5.0 (X11; Linux x86_64; rv:130.0) Gecko/20100101 Firefox/130.0";
  const editor = await openBrowser(EDITOR, { userAgent });
  await openLive(editor, "/");
  await page.goto(`/settings/users/${id}`);
  await expect(page.getByText(/Firefox.* on .*Linux/)).toBeVisible();
  await button(page, "End session").click();
  await expect(page.getByText("Not signed in anywhere.")).toBeVisible();
  await expect(editor.getByText("Your session has ended")).toBeVisible();

  await act(page, "Set password");
  await page.getByLabel("New password").fill("another password");
  await button(page, "Set password").click();
  await expect(page.getByText("Password changed")).toBeVisible();
  await editor.getByLabel("Password").fill("another password");
  await button(editor, "Sign in").click();
  await expect(editor.getByText("Your session has ended")).toBeHidden();

  await act(page, "New password reset link");
  expect(await secretOn(page)).toContain("/invite?token=");
  await button(page, "Done").click();
  await act(page, "Disable user");
  await confirm(page, "Disable user");
  await expect(button(page, "Enable user")).toBeVisible();
  expect(await api.get<User>(`/users/${id}`)).toMatchObject({ disabled: true });
  await act(page, "Delete user");
  await confirm(page, "Delete user");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveCount(1);

  await page.getByRole("main").getByRole("link", { name: ADMIN.email }).click();
  await button(page, "Edit user").click();
  await page.getByRole("dialog").getByText("Administrator").click();
  await button(page, "Save").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
    "The workspace needs at least one administrator.",
  );
});

test("a rule made in the matrix explains what a user may do", async ({ page, api }) => {
  await createLibrary(api);
  await api.post("/roles/public/permissions", { collection: "authors", action: "read" });
  await page.goto("/settings/roles");
  await button(page, "New role").click();
  await textbox(page, "Name").fill("Editors");
  await button(page, "Create role").click();
  await expect(page.getByRole("button", { name: /Authors.*Read.*Inherited/ })).toBeVisible();
  await page.getByRole("button", { name: /Books.*Read.*No access/ }).click();
  await page.getByText("Chosen fields").click();
  await page.getByRole("group", { name: "Allowed fields" }).getByText("Title").click();
  await button(page, "Save rule").click();
  await expect(page.getByRole("button", { name: /Books.*Read.*Limited/ })).toBeFocused();
  const rule = (await api.get<Rule[]>("/permissions")).find(({ collection }) => collection === "books");
  expect(rule).toMatchObject({ action: "read", condition: null, fields: ["title"] });

  const { id } = await api.post("/users", { ...EDITOR, roleIds: [rule?.roleId] });
  await page.goto(`/settings/users/${id}`);
  await expect(page.getByRole("button", { name: /Authors.*Read.*Allowed/ })).toBeVisible();
  await page.getByRole("button", { name: /Books.*Read.*Limited/ }).click();
  await expect(page.getByRole("dialog")).toContainText(/Only these fields: .?Title/);
  await page.getByRole("dialog").getByRole("link", { name: "Editors" }).click();

  await expect(button(page, "Edit role")).toBeVisible();
  await page.getByRole("button", { name: /Books.*Read.*Limited/ }).click();
  await button(page, "Delete rule").click();
  await confirm(page, "Delete rule");
  await button(page, "Done").click();
  await expect(page.getByRole("button", { name: /Books.*Read.*No access/ })).toBeVisible();
  await button(page, "Delete role").click();
  await expect(page.getByText("1 user loses this role.")).toBeVisible();
  await confirm(page, "Delete role");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveCount(3);
});

test("a member makes and revokes a key, and changes their password", async ({
  page,
  api,
  request,
  openBrowser,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of (?:401|422) /);
  await createLibrary(api);
  const role = await api.post("/roles", { name: "Readers" });
  await api.post(`/roles/${role.id}/permissions`, { collection: "books", action: "read" });
  await api.post("/users", { ...EDITOR, roleIds: [role.id] });
  const member = await openBrowser(EDITOR);
  await openLive(member, "/account");
  await button(member, "New API key").click();
  await textbox(member.getByRole("dialog"), "Name").fill("Website");
  await choose(member, "Role", "Readers");
  await button(member, "Create key").click();
  const headers = { authorization: `Bearer ${await secretOn(member)}` };
  const status = async (): Promise<number> => (await request.get("/api/items/books", { headers })).status();
  await button(member, "Done").click();
  expect(await status()).toBe(200);
  await page.goto("/settings/api-keys");
  await expect(page.getByRole("main").getByRole("listitem")).toContainText(/Website.*Editor.*Never expires.*Readers/);
  await act(member, "Revoke key");
  await confirm(member, "Revoke key");
  await expect(member.getByText("Website")).toHaveCount(0);
  expect(await status()).toBe(401);

  await member.getByLabel("Current password").fill("not the password");
  await member.getByLabel("New password").fill("another password");
  await button(member, "Change password").click();
  await expect(member.getByText("The password is wrong.")).toBeVisible();
  await member.getByLabel("Current password").fill(EDITOR.password);
  await button(member, "Change password").click();
  await expect(member.getByText("Password changed")).toBeVisible();
  await openBrowser({ ...EDITOR, password: "another password" });
  await expect(member.getByText("Your session has ended")).toBeHidden();
  await expect(member.getByRole("banner").getByRole("status")).toHaveText("Live");
});

test("a member is offered only what their rules allow, and that follows a change at once", async ({
  api,
  openBrowser,
  consoleErrors,
}) => {
  await createLibrary(api);
  await api.post("/items/books", { id: "secret", title: "Unlisted", price: 5 });
  const role = await api.post("/roles", { name: "Editors" });
  const allow = (rule: object): Promise<{ id: string }> =>
    api.post(`/roles/${role.id}/permissions`, { collection: "books", ...rule });
  await allow({ action: "read", condition: { author: { _null: false } }, fields: ["title", "status", "pages"] });
  await allow({ action: "update", condition: { status: { _eq: "draft" } }, fields: ["pages"] });
  const { id } = await api.post("/users", { ...EDITOR, roleIds: [role.id] });
  const page = await openBrowser(EDITOR);
  const newRow = page.getByRole("link", { name: "New row" });

  await openLive(page, "/collections/books");
  await expect(page.getByText("2 rows", { exact: true }).first()).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "Pages" })).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "Price" })).toHaveCount(0);
  await expect(page.getByText("Unlisted")).toHaveCount(0);
  await expect(page.getByRole("link", { name: /Settings|Authors|Translations|Import/ })).toHaveCount(0);
  await expect(newRow).toHaveCount(0);

  await page.getByRole("link", { name: "Atlas" }).click();
  await expect(textbox(page, "Pages")).not.toBeEditable();
  await expect(button(page, "Save")).toHaveCount(0);
  await page.getByRole("link", { name: "Primer" }).click();
  await expect(textbox(page, "Title")).toHaveValue("Primer");
  await expect(textbox(page, "Title")).not.toBeEditable();
  await expect(textbox(page, "Price")).toHaveCount(0);
  await expect(button(page, "Delete")).toHaveCount(0);
  await textbox(page, "Pages").fill("40");
  await button(page, "Save").click();
  await expect(page.getByText("Changes saved")).toBeVisible();

  await allow({ action: "create" });
  await allow({ action: "delete" });
  await allow({ action: "read" });
  await expect(button(page, "Delete")).toBeVisible();
  await expect(textbox(page, "Price")).toBeVisible();
  await expect(page.getByRole("link", { name: "Unlisted" })).toBeVisible();
  await expect(newRow).toBeVisible();

  // Requests that were made just before the loss is known are refused.
  consoleErrors.allow(/status of 40[34] /);
  await api.patch(`/users/${id}`, { roleIds: [] });
  await expect(page.getByRole("link", { name: /Books|Atlas/ })).toHaveCount(0);
  await expect(textbox(page, "Title")).toHaveCount(0);
  await api.patch(`/users/${id}`, { roleIds: ["admin"] });
  await expect(page.getByRole("link", { name: "Settings" })).toBeVisible();
});
