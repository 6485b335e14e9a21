import type { Locator, Page } from "@playwright/test";
import { button, choose, select, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

function dateField(page: Page, label: string): Locator {
  return page.getByRole("group", { name: label, exact: true });
}

async function typeDate(page: Page, label: string, keys: string): Promise<void> {
  await dateField(page, label).getByRole("spinbutton").first().click();
  await page.keyboard.type(keys);
}

test.beforeEach(({ api }) => createLibrary(api));

test("a row is created through an editor of every type", async ({ page, api }) => {
  await api.patch("/account/preferences", { timezone: "Asia/Tokyo" });
  await page.goto("/collections/books");
  await page.getByRole("link", { name: "New row" }).click();
  await expect(select(page, "Status")).toHaveText("draft");

  await textbox(page, "Title").fill("معجم");
  await choose(page, "Author", "Ömega Society", "omega");
  await choose(page, "Status", "published");
  await textbox(page, "Pages").fill("1,024");
  await textbox(page, "Price").fill("12.75");
  await page.getByRole("radiogroup", { name: "In stock" }).getByText("No", { exact: true }).click();
  await typeDate(page, "Published", "04082020");
  await typeDate(page, "Checked", "011520240930A");
  await textbox(page, "Summary").fill("First line\nSecond line");
  await button(page, "Generate a UUID").click();
  const reference = await textbox(page, "Reference").inputValue();
  await textbox(page, "Extra").fill('{"tags": ["new"]}');
  await button(page, "Create row").click();

  await expect(page.getByRole("heading", { name: "معجم" })).toBeVisible();
  expect(await api.get(`/items/books/${page.url().split("/").at(-1)}`)).toMatchObject({
    title: "معجم",
    author: "omega",
    status: "published",
    pages: 1024,
    price: 12.75,
    in_stock: false,
    published: "2020-04-08",
    checked: "2024-01-15T00:30:00.000Z",
    summary: "First line\nSecond line",
    reference,
    extra: { tags: ["new"] },
  });
  await expect(page.getByRole("row", { name: "معجم" })).toContainText(/1,024.*12\.75.*No.*Apr 8, 2020.*9:30\sAM/);
});

test("every optional value can be emptied", async ({ page, api }) => {
  await page.goto("/collections/books/atlas");
  for (const label of ["Pages", "Price", "Summary", "Reference", "Extra"]) await textbox(page, label).clear();
  await button(page, "Clear Author").click();
  await choose(page, "Status", "Not set");
  await page.getByRole("radiogroup", { name: "In stock" }).getByText("Not set").click();
  for (const label of ["Published", "Checked"]) await button(dateField(page, label), "Clear date").click();
  await button(page, "Save").click();

  await expect(page.getByText("Changes saved")).toBeVisible();
  const filled = Object.entries(await api.get("/items/books/atlas")).filter(([, value]) => value !== null);
  expect(filled.map(([name]) => name)).toEqual(["id", "title", "createdAt", "updatedAt"]);
});

test("what is no value is refused beside its field, and nothing is stored", async ({ page, api }) => {
  const before = await api.get("/items/books/primer");
  await page.goto("/collections/books/primer");
  const mistakes = [
    ["Title", "", "Enter a value."],
    ["Pages", "1.5", "Enter a whole number."],
    ["Price", "12,5", "Enter a number."],
    ["Reference", "1234", "Enter a valid UUID."],
    ["Extra", "{shelf: 4}", "This is not valid JSON."],
  ] as const;
  for (const [label, typed] of mistakes) await textbox(page, label).fill(typed);
  await typeDate(page, "Published", "0408");
  await button(page, "Save").click();

  for (const [label, typed, sentence] of mistakes) {
    await expect(textbox(page, label)).toHaveAccessibleDescription(sentence);
    await expect(textbox(page, label)).toHaveValue(typed);
  }
  await expect(dateField(page, "Published")).toHaveAccessibleDescription(/Enter a valid date\./);
  await expect(textbox(page, "Title")).toBeFocused();
  expect(await api.get("/items/books/primer")).toEqual(before);
});

test("a day can be picked from the calendar, and a relation from beyond the first options", async ({ page, api }) => {
  await api.post(
    "/items/authors",
    Array.from({ length: 60 }, (_, index) => ({ name: `Author ${index}` })),
  );
  await page.goto("/collections/books/primer");
  await typeDate(page, "Published", "04082020");
  await dateField(page, "Published").getByRole("button", { name: "Open calendar" }).click();
  await page.getByRole("button", { name: "April 21, 2020" }).click();

  await select(page, "Author").click();
  await expect(page.getByText("Type to find more.")).toBeVisible();
  await page.keyboard.press("Escape");
  await choose(page, "Author", "Zeta Press", "zeta");
  await button(page, "Save").click();

  await expect(page.getByText("Changes saved")).toBeVisible();
  expect(await api.get("/items/books/primer")).toMatchObject({ published: "2020-04-21", author: "zeta" });
});
