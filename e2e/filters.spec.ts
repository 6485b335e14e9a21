import type { Locator, Page } from "@playwright/test";
import type { Rule } from "../src/domain/wire/access.ts";
import type { Api } from "./support/api.ts";
import { button, select, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

// The builder is driven in a rule, where what it wrote can be read back from the server.
test.beforeEach(({ api }) => createLibrary(api));

async function openCell(page: Page): Promise<Locator> {
  await page.goto("/settings/roles/authenticated");
  await page.getByRole("button", { name: /Books.*Read/ }).click();
  return page.getByRole("dialog", { name: /Books.*Read/ });
}

async function pick(page: Page, label: string, option: string): Promise<void> {
  await select(page, label).last().click();
  await page.getByRole("option", { name: option, exact: true }).click();
  await expect(page.getByRole("listbox")).toBeHidden();
}

async function addCondition(page: Page, field: string, comparison?: string): Promise<void> {
  await button(page, "Add condition").first().click();
  await pick(page, "Field", field);
  if (comparison) await pick(page, "Comparison", comparison);
}

async function storedConditions(api: Api): Promise<unknown[]> {
  return (await api.get<Rule[]>("/permissions")).map(({ condition }) => condition);
}

test("builds conditions with typed values, variables, a relation path and a group", async ({ page, api }) => {
  await api.patch("/account/preferences", { locale: "en-ZA" });
  const dialog = await openCell(page);
  await dialog.getByText("Rows that match").click();
  await addCondition(page, "Price", "is between");
  await textbox(dialog, "From").fill("1,5");
  await textbox(dialog, "To").fill("20");
  await addCondition(page, "Author");
  await pick(page, "Value", "Zeta Press");
  await addCondition(page, "Checked", "is before");
  await button(dialog, "Use a changing value").last().click();
  await page.getByRole("menuitem", { name: "now" }).click();
  await button(dialog, "Add group").click();
  await pick(page, "How the conditions combine", "None of these is true");
  await pick(page, "Field", "Author › Name");
  await pick(page, "Comparison", "is one of");
  await textbox(dialog, "Value").fill("Nobody");
  await button(dialog, "Add value").click();
  await button(dialog, "Use a changing value").last().click();
  await page.getByRole("menuitem", { name: "email address" }).click();
  await button(dialog, "Save rule").click();

  await expect(dialog).toBeHidden();
  expect(await storedConditions(api)).toEqual([
    {
      price: { _between: [1.5, 20] },
      author: { _eq: "zeta" },
      checked: { _lt: "$now" },
      $not: { "author.name": { _in: ["Nobody", "$user.email"] } },
    },
  ]);
});

test("a stored filter is put into words, opens, and is never saved half filled", async ({ page, api }) => {
  const condition = { _or: [{ author: { _eq: "zeta" } }, { author: { name: { _null: true } }, pages: { _gt: 1000 } }] };
  await api.post("/roles/authenticated/permissions", { collection: "books", action: "read", condition });
  const dialog = await openCell(page);
  await expect(dialog).toContainText(
    "Author is Zeta Press or (Author › Name is empty and Pages is greater than 1,000)",
  );

  await button(dialog, "Edit rule").click();
  await textbox(dialog, "Value").fill("");
  await button(dialog, "Save rule").click();
  await expect(dialog.getByText("Finish this condition or remove it.")).toBeVisible();
  await textbox(dialog, "Value").fill("many");
  await button(dialog, "Save rule").click();
  await expect(dialog.getByText("Enter a number.")).toBeVisible();
  expect(await storedConditions(api)).toEqual([condition]);

  await textbox(dialog, "Value").fill("500");
  await button(dialog, "Save rule").click();
  await expect(dialog).toContainText("Pages is greater than 500)");
});

test("a condition on a field that is deleted says so, and can be removed", async ({ page, api }) => {
  const dialog = await openCell(page);
  await dialog.getByText("Rows that match").click();
  await addCondition(page, "Summary", "is empty");
  await api.delete("/collections/books/fields/summary");
  await expect(dialog.getByText(/The field .?summary.? no longer exists/)).toBeVisible();

  await button(dialog, "Remove condition").click();
  await expect(button(dialog, "Add condition")).toBeFocused();
  await button(dialog, "Save rule").click();
  await expect(dialog.getByText("Add at least one condition")).toBeVisible();
  expect(await storedConditions(api)).toEqual([]);
});
