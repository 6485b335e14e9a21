import { button, openLive, textbox } from "./support/controls.ts";
import { ADMIN, EDITOR, expect, test } from "./support/fixtures.ts";
import { headings } from "./support/grid.ts";
import { createLibrary } from "./support/library.ts";

test.describe("before the first account", () => {
  test.use({ startsAs: "newcomer" });

  test("only the printed link sets the workspace up, and refusals keep what was typed", async ({
    page,
    server,
    consoleErrors,
  }) => {
    consoleErrors.allow(/status of 4\d\d .*\/api\/setup$/);
    await page.goto("/");
    await expect(page.getByText("open the set-up link")).toBeVisible();
    await expect(button(page, "Create account")).toBeHidden();

    async function submit(link: string, password: string): Promise<void> {
      await page.goto(link);
      await textbox(page, "Your name").fill(ADMIN.name);
      await textbox(page, "Email").fill(ADMIN.email);
      await textbox(page, "Password").fill(password);
      await button(page, "Create account").click();
    }

    await submit("/setup?token=mistyped", ADMIN.password);
    await expect(page.getByRole("alert")).toHaveText("This link has expired or was already used.");

    await submit(await server.setupLink(), "short");
    await expect(textbox(page, "Password")).toHaveAccessibleDescription(/Use at least 8 characters\./);
    await expect(textbox(page, "Password")).toBeFocused();
    await expect(textbox(page, "Email")).toHaveValue(ADMIN.email);
  });
});

test.describe("signed out", () => {
  test.use({ startsAs: "signed-out" });

  test("signing in says what is wrong, then leads to the page that was asked for", async ({
    page,
    api,
    consoleErrors,
  }) => {
    // The wrong password, and whatever is asked between signing out and leaving the page.
    consoleErrors.allow(/status of 401/);
    await createLibrary(api);
    await page.goto("/collections/books?q=atlas");

    await button(page, "Sign in").click();
    await expect(textbox(page, "Email")).toHaveAccessibleDescription("Enter a value.");

    await textbox(page, "Email").fill(ADMIN.email);
    await textbox(page, "Password").fill("not the password");
    await page.keyboard.press("Enter");
    await expect(page.getByText("The email address or password is wrong.")).toBeVisible();

    await textbox(page, "Password").fill(ADMIN.password);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("link", { name: "Atlas" })).toBeVisible();
    await expect(page).toHaveURL("/collections/books?q=atlas");

    await button(page, "Sign out").click();
    await expect(page).toHaveURL("/sign-in");
    expect((await page.request.get("/api/account")).status()).toBe(401);
  });
});

test("a session that ends is resumed over the form, which keeps its typing", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(/status of 401/);
  await createLibrary(api);
  await openLive(page, "/collections/books/atlas");
  await textbox(page, "Title").fill("Atlas, revised");

  await api.post("/auth/sign-out");
  const dialog = page.getByRole("alertdialog", { name: "Your session has ended" });
  await textbox(dialog, "Password").fill(ADMIN.password);
  await button(dialog, "Sign in").click();

  await button(page, "Save").click();
  await expect(page.getByText("Changes saved")).toBeVisible();
  expect(await api.get("/items/books/atlas")).toMatchObject({ title: "Atlas, revised" });
});

test("someone who is no admin is offered only what the rules allow", async ({ api, openBrowser }) => {
  await createLibrary(api);
  await api.post("/users", EDITOR);
  const page = await openBrowser(EDITOR);
  await openLive(page, "/");
  await expect(page.getByRole("heading", { name: "Nothing has been shared with you yet" })).toBeVisible();

  const rules = "/roles/authenticated/permissions";
  await api.post(rules, { collection: "books", action: "read", fields: ["title", "pages", "status"] });
  await api.post(rules, {
    collection: "books",
    action: "update",
    fields: ["pages"],
    condition: { status: { _eq: "draft" } },
  });
  await page.getByRole("navigation").getByRole("link", { name: "Books" }).click();
  await expect(headings(page).locator("bdi")).toHaveText(["Title", "Status", "Pages", "Updated"]);
  for (const name of ["New row", "Edit fields", "Settings", "Authors"]) {
    await expect(page.getByRole("link", { name })).toBeHidden();
  }

  await page.getByRole("link", { name: "Atlas" }).click();
  await expect(page.getByText("You can view this row but not change it.")).toBeVisible();

  await page.getByRole("link", { name: "Primer" }).click();
  await textbox(page, "Pages").fill("64");
  await expect(textbox(page, "Title")).not.toBeEditable();
  await expect(button(page, "Delete")).toBeHidden();
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: "Primer" })).toContainText("64");

  await page.goto("/settings");
  await expect(page.getByRole("heading", { name: "Settings are for administrators" })).toBeVisible();
});
