import type { Locator, Page } from "@playwright/test";
import type { CollectionView } from "../src/domain/wire/collections.ts";
import { button, choose, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

async function onField(page: Page, label: string, action: string): Promise<void> {
  await button(page, `Actions for ${label}`).click();
  await page.getByRole("menuitem", { name: action }).click();
}

function dialog(page: Page): Locator {
  return page.getByRole("dialog", { name: /^(?:New|Edit) field$/ });
}

async function tick(page: Page, label: string): Promise<void> {
  await page.getByRole("checkbox", { name: label }).press("Space");
}

test("a collection is designed with labels in any script", async ({ page, api, consoleErrors }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Design a collection" }).click();
  await textbox(page, "Label").fill("Müşteri Şikâyetleri");
  await expect(textbox(page, "API name")).toHaveValue("musteri_sikayetleri");

  await button(page, "New field").click();
  await textbox(dialog(page), "Label").fill("Оценка");
  await choose(page, "Type", /^Whole number/);
  await tick(page, "Required");
  await textbox(page, "Maximum").fill("5");
  await textbox(page, "Default value").fill("3");
  await button(page, "Add field").click();

  await button(page, "New field").click();
  await textbox(dialog(page), "Label").fill("State");
  await button(dialog(page), "Translate the label").click();
  await textbox(page, "Turkish").fill("Durum");
  for (const choice of ["open", "closed"]) {
    await button(page, "Add a choice").click();
    await page.keyboard.type(choice);
  }
  await button(page, "Add field").click();

  consoleErrors.allow(/status of 422/);
  await textbox(page, "API name").fill("Not a name");
  await button(page, "Create collection").click();
  await expect(textbox(page, "API name")).toHaveAccessibleDescription(/Start with a letter/);
  await textbox(page, "API name").fill("complaints");
  await button(page, "Create collection").click();

  await expect(page.getByRole("heading", { name: "No rows yet" })).toBeVisible();
  expect(await api.get("/collections/complaints")).toMatchObject({
    label: "Müşteri Şikâyetleri",
    fields: [
      { name: "name", type: "text" },
      { name: "otsenka", label: "Оценка", type: "integer", required: true, max: 5, default: 3 },
      { name: "state", label: { en: "State", tr: "Durum" }, choices: ["open", "closed"] },
    ],
  });
});

test.describe("a collection with rows", () => {
  test.beforeEach(async ({ api, page }) => {
    await createLibrary(api);
    await page.goto("/settings/collections/books");
  });

  test("keeps its values when it and a field are renamed, and gains a relation", async ({ page, api }) => {
    await onField(page, "Pages", "Edit field");
    await textbox(dialog(page), "API name").fill("length");
    await expect(dialog(page)).toContainText("programs that use “pages” must be updated");
    await button(page, "Save field").click();

    await button(page, "New field").click();
    await textbox(dialog(page), "Label").fill("Sequel");
    await choose(page, "Type", /^Relation/);
    await choose(page, "Links to", "Books");
    await button(page, "Add field").click();
    await expect(page.getByRole("row", { name: "Sequel" })).toContainText("Links to Books");

    await textbox(page, "API name").fill("titles");
    await button(page, "Save").click();
    await expect(page).toHaveURL("/settings/collections/titles");
    expect(await api.get("/items/titles/atlas")).toMatchObject({ length: 1200, author: "zeta", sequel: null });
  });

  test("takes another title field, and asks before its rows lose their owners", async ({ page, api }) => {
    await choose(page, "Title field", "Summary");
    await tick(page, "Rows belong to whoever creates them");
    await button(page, "Save").click();
    await expect(page.getByText("Changes saved")).toBeVisible();

    await tick(page, "Rows belong to whoever creates them");
    await button(page, "Save").click();
    await expect(page.getByRole("alertdialog")).toBeVisible();
    expect(await api.get("/collections/books")).toMatchObject({ ownerScoped: true, titleField: "summary" });
    await button(page, "Turn off ownership").click();
    await expect.poll(() => api.get("/collections/books")).toMatchObject({ ownerScoped: false });
  });

  test("has its fields reordered from a menu and by dragging", async ({ page, api }) => {
    const order = async (): Promise<string[]> =>
      (await api.get<CollectionView>("/collections/books")).fields.slice(0, 3).map(({ name }) => name);
    await onField(page, "Title", "Move down");
    await expect.poll(order).toEqual(["author", "title", "status"]);

    await page
      .getByRole("row", { name: "Status" })
      .dragTo(page.getByRole("row", { name: "Author" }), { targetPosition: { x: 200, y: 4 } });
    await expect.poll(order).toEqual(["status", "author", "title"]);
  });

  test("shows the rows that keep a type or a constraint from changing", async ({ page, api, consoleErrors }) => {
    consoleErrors.allow(/status of 4(?:09|22)/);
    const misfits = page.getByRole("table", { name: "Rows that do not fit" }).getByRole("cell");
    await onField(page, "Price", "Edit field");
    await tick(page, "Required");
    await button(page, "Save field").click();
    await expect(misfits).toHaveText(["Primer", "", "Enter a value."]);
    await button(page, "Cancel").click();

    await onField(page, "Summary", "Edit field");
    await choose(page, "Type", /^Whole number/);
    await button(page, "Save field").click();
    await expect(page.getByRole("alert")).toHaveText("1 row does not fit this change.");
    await expect(misfits).toHaveText(["Atlas", "Maps of everywhere.", "Enter a whole number."]);
    expect(await api.get("/items/books/primer")).toMatchObject({ summary: "12" });

    await api.patch("/items/books/atlas", { summary: "7" });
    await button(page, "Save field").click();
    await expect(page.getByRole("row", { name: "Summary" })).toContainText("Whole number");
    expect(await api.get("/items/books/primer")).toMatchObject({ summary: 12 });
  });

  test("says how much a deletion removes before it does", async ({ page, api }) => {
    await onField(page, "Price", "Delete field");
    const question = page.getByRole("alertdialog");
    await expect(question).toContainText("Its value in 1 row will be deleted.");
    expect(await api.get("/items/books/atlas")).toHaveProperty("price");
    await button(question, "Delete field").click();
    await expect(page.getByRole("row", { name: "Price" })).toBeHidden();
    expect(await api.get("/items/books/atlas")).not.toHaveProperty("price");

    await button(page, "Delete collection").click();
    await expect(question).toContainText("Its 2 rows will be deleted.");
    await button(question, "Delete collection").click();
    await expect(page).toHaveURL("/settings/collections");
    await expect(page.getByRole("list", { name: "Collections" }).getByRole("link")).toHaveText(["Authors"]);
  });
});
