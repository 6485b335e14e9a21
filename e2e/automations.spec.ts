import type { Locator, Page } from "@playwright/test";
import { Webhook } from "standardwebhooks";
import type { Flow } from "../src/domain/wire/flows.ts";
import { button, choose, openLive, select, textbox } from "./support/controls.ts";
import { expectAccessible } from "./support/expect-accessible.ts";
import { EDITOR, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";
import { startReceiver } from "./support/receiver.ts";

async function pick(page: Page, opener: Locator, item: string, group?: string): Promise<void> {
  await opener.click();
  const within = group ? page.getByRole("group", { name: group }) : page;
  await within.getByRole("menuitem", { name: item, exact: true }).click();
  await expect(page.getByRole("menu")).toBeHidden();
}

async function addStep(page: Page, kind: string): Promise<Locator> {
  await pick(page, button(page, "Add a step"), kind);
  return page.getByRole("region", { name: kind }).last();
}

test.beforeEach(({ api }) => createLibrary(api));

test("a webhook is made, tested and followed in its log", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(/status of 422/);
  using receiver = await startReceiver();
  await page.goto("/settings/webhooks");
  await page.getByRole("link", { name: "New webhook" }).click();
  await textbox(page, "Name").fill("Shop");
  await textbox(page, "Web address").fill(receiver.url.replace("127.0.0.1", "localhost"));
  await choose(page, "Collection", "Books");
  await page.getByText("Row deleted").click();
  await button(page, "Create webhook").click();
  await expect(textbox(page, "Web address")).toHaveAccessibleDescription(/localhost is a private address/);

  await textbox(page, "Web address").fill(receiver.url);
  await button(page, "Create webhook").click();
  const secret = await page.getByRole("dialog").getByRole("code").innerText();
  await button(page, "Done").click();
  await button(page, "Send a test").click();
  await expect(page.getByText("The test was delivered")).toBeVisible();
  expect(await api.get("/webhooks")).toMatchObject([{ events: ["items:books:created", "items:books:updated"] }]);

  receiver.status = 503;
  await api.patch("/items/books/atlas", { pages: 7 });
  await page.getByRole("button", { name: /Row changed/ }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByText("The receiver answered with the error 503.").first()).toBeVisible();
  await expect(dialog.getByRole("link", { name: "Atlas" })).toBeVisible();
  receiver.status = 200;
  await button(dialog, "Send again").click();
  await expect(dialog.getByRole("definition").first()).toHaveText("Succeeded");
  const { body, headers } = receiver.requests.at(-1)!;
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({ event: "updated", data: { pages: 7 } });

  await expectAccessible(page, "a delivery");
  await button(dialog, "Close").click();
  await button(page, "Delete webhook").click();
  await button(page.getByRole("alertdialog"), "Delete webhook").click();
  await expect(page.getByText("No webhooks yet")).toBeVisible();
});

test("a flow is built from menus alone, runs, and shows each step in its log", async ({ page, api }) => {
  using receiver = await startReceiver(500);
  await page.goto("/settings/flows/-/new");
  await textbox(page, "Name").fill("Welcome a book");
  await choose(page, "Collection", "Books");
  await button(page, "Add condition").click();
  await choose(page, "Field", "Pages");
  await button(page, "Create flow").click();
  await expect(page.getByText("Finish or remove each condition.")).toBeVisible();
  await textbox(page, "Value").fill("300");

  const create = await addStep(page, "Create a row");
  await select(create, "Collection").click();
  await page.getByRole("option", { name: "Authors" }).click();
  await textbox(create, "Name").fill("Author of ");
  await pick(page, button(create, "Insert a value into Name"), "Title", "This row");
  await expect(textbox(create, "Name")).toHaveAccessibleDescription("Author of [This row › Title]");

  const update = await addStep(page, "Change a row");
  await pick(page, button(update, "Set a field"), "Author");
  await pick(page, button(update, "Insert a value into Author"), "Row ID", "Step 1");
  await pick(page, button(update, "Set a field"), "Price");
  await textbox(update, "Price").fill("1,234.5");

  await textbox(await addStep(page, "Send a web request"), "Web address").fill(receiver.url);
  const notify = await addStep(page, "Notify a user");
  await choose(page, "Recipient", "Admin");
  await textbox(notify, "Message").fill("A book has come");
  await button(page, "Create flow").click();
  await page.getByRole("link", { name: "View runs" }).click();
  await expect(page.getByText("The log is empty")).toBeVisible();

  await api.post("/items/books", [
    { title: "Leaflet", pages: 2 },
    { id: "new", title: "Novel", pages: 300 },
  ]);
  await page.getByRole("button", { name: /Row created.*Failed/ }).click();
  const steps = page.getByRole("list", { name: "Steps" }).getByRole("listitem");
  await expect(steps).toHaveText([/Succeeded.*Author of Novel/, /Succeeded.*1,234.5/, /Failed.*error 500/]);
  receiver.status = 200;
  await button(page, "Retry the failed step").click();
  await expect(steps.nth(3)).toHaveText(/Notify a user.*Succeeded.*A book has come/);
  await expectAccessible(page, "a run");
  expect(await api.get("/items/books/new?expand=author")).toMatchObject({
    price: 1234.5,
    author: { name: "Author of Novel" },
  });
  expect(receiver.requests.map(({ body }) => JSON.parse(body).row.title)).toEqual(["Novel", "Novel"]);
});

test("a schedule is set without cron, and a step that reads ahead is refused beside its input", async ({
  page,
  api,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 422/);
  const create = (name: string) => ({ type: "create", collection: "authors", values: { name } });
  const steps = [create("First"), create("After {{ steps.step1.name }}")];
  const { id } = await api.post("/flows", { name: "Weekly", trigger: { type: "schedule", cron: "0 9 * * *" }, steps });
  await page.goto(`/settings/flows/${id}`);
  await page.getByText("Sunday").click();
  await choose(page, "Time of day", /^5:30.PM/);
  await pick(page, button(page, "Actions for step 2"), "Move up");
  await button(page, "Save").click();
  const name = textbox(page.getByRole("region", { name: "Step 1" }), "Name");
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription(/is not available in this step/);

  await pick(page, button(page, "Actions for step 1"), "Move down");
  await button(page, "Save").click();
  await expect(page.getByText("Changes saved")).toBeVisible();
  expect(await api.get<Flow>(`/flows/${id}`)).toMatchObject({ trigger: { cron: "30 17 * * 1,2,3,4,5,6" }, steps });
  await page.getByRole("link", { name: "View runs" }).click();
  await button(page, "Run now").click();
  await expect(page.getByRole("button", { name: /^Started by hand.*Succeeded/ })).toBeVisible();
});

test("a member presses a button on a row that they may only read", async ({ api, openBrowser }) => {
  await api.post("/users", EDITOR);
  await api.post("/roles/authenticated/permissions", { collection: "books", action: "read" });
  const trigger = { type: "button", collection: "books", filter: { status: { _eq: "draft" } } };
  const steps = [
    {
      type: "update",
      collection: "books",
      id: "{{ row.id }}",
      values: { status: "published", summary: "By {{ user.name }}" },
    },
  ];
  await api.post("/flows", { name: "Publish", trigger: { ...trigger, roleIds: ["authenticated"] }, steps });
  await api.post("/flows", { name: "Admins only", trigger, steps });

  const page = await openBrowser(EDITOR);
  await openLive(page, "/collections/books/primer");
  await expect(button(page, "Publish")).toBeVisible();
  await expect(button(page, "Admins only")).toBeHidden();
  await button(page, "Publish").click();
  await expect(page.getByText("“Publish” is done.")).toBeVisible();
  await expect(textbox(page, "Summary")).toHaveValue("By Editor");
  await expect(button(page, "Publish")).toBeHidden();
});
