import type { Locator, Page } from "@playwright/test";
import { button, choose, openLive, select } from "./support/controls.ts";
import { EDITOR, expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const cards = (page: Page): Locator =>
  page.getByRole("main").getByRole("list", { name: "Collections" }).getByRole("link");
const activity = (page: Page): Locator => page.getByRole("region", { name: "Recent activity" }).getByRole("listitem");
const days = (page: Page): Locator => page.getByRole("table", { name: "Changes over time" }).locator("tbody tr");
const bars = (page: Page): Locator => page.getByRole("region", { name: "Chart" }).locator("tbody tr");

test("counts, activity and the chart follow changes", async ({ page, api }) => {
  await createLibrary(api);
  await openLive(page, "/");
  await expect(cards(page)).toHaveText(["Authors 2 rows", "Books 2 rows"]);
  await expect(activity(page)).toHaveText([/Primer and 1 other row were added/, /Ömega Society and 1 other row/]);
  await expect(page.getByText("4 changes in the last 30 days")).toBeVisible();

  await api.patch("/items/books/atlas", { pages: 7, price: 1 });
  await api.delete("/items/books/primer");
  await expect(cards(page)).toHaveText(["Authors 2 rows", "Books 1 row"]);
  await expect(activity(page).first()).toContainText("Primer was deleted");
  await expect(activity(page).nth(1)).toContainText(/Atlas was edited.*Admin.*Books.*Pages and Price/);
  await expect(page.getByText("6 changes in the last 30 days")).toBeVisible();
  await expect(page.getByRole("link", { name: "Primer" })).toHaveCount(0);
  await page.getByRole("link", { name: "Atlas" }).click();
  await expect(page).toHaveURL("/collections/books/atlas");
});

test("days begin in the user's time zone", async ({ page, api }) => {
  await createLibrary(api);
  await api.patch("/account/preferences", { timezone: "Asia/Tokyo" });
  await page.clock.setFixedTime("2020-04-08T16:00:00Z");
  const request = page.waitForRequest(/activity\/counts.*2020-04-09T15:00:00.000Z$/);
  await page.goto("/");
  await request;
  await expect(days(page)).toHaveCount(30);
  await expect(days(page).last()).toHaveText("Apr 90");
});

test("many collections are counted in batches, and a burst recounts only its own, seldom", async ({ page, api }) => {
  for (let index = 10; index < 35; index++) await api.post("/collections", { slug: `set_${index}` });
  const counted: number[] = [];
  page.on("request", (request) => {
    const body = request.postData() ?? "";
    if (body.includes("Aggregate")) counted.push(body.split("Aggregate").length - 1);
  });
  await page.clock.install();
  await openLive(page, "/");
  await expect(cards(page).filter({ hasText: "0 rows" })).toHaveCount(25);
  expect(counted.splice(0)).toEqual([20, 5]);

  // The page's clock runs only as far as the test says, so a slow machine is given no more turns.
  await page.clock.pauseAt(Date.now() + 10_000);
  for (let index = 0; index < 15; index++) {
    await api.post("/items/set_10");
    await page.clock.runFor(100);
  }
  await page.clock.resume();
  await expect(cards(page).first()).toHaveText("Set 10 15 rows");
  expect(new Set(counted)).toEqual(new Set([1]));
  expect(counted.length).toBeLessThanOrEqual(3);
});

test("a member's home counts and names only the rows that they may read", async ({ api, openBrowser }) => {
  await createLibrary(api);
  await api.post("/users", EDITOR);
  const condition = { status: { _eq: "published" } };
  await api.post("/roles/authenticated/permissions", { collection: "books", action: "read", condition });
  const page = await openBrowser(EDITOR);
  await page.goto("/");
  await expect(cards(page)).toHaveText(["Books 1 row"]);
  await expect(activity(page)).toHaveText([/Atlas was added/]);
});

test("activity that fails to load offers a retry", async ({ page, api, consoleErrors }) => {
  consoleErrors.allow(/\/api\/activity$/);
  await createLibrary(api);
  await page.route("**/api/activity", (route) => route.abort());
  await openLive(page, "/");
  await expect(button(page, "Try again")).toBeVisible();
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(activity(page)).toHaveCount(2);
});

test("a collection's chart groups, measures, and follows the view and its changes", async ({ page, api }) => {
  await createLibrary(api);
  await api.patch("/collections/books/fields/status", { choiceLabels: { draft: "In the works" } });
  await api.post("/items/books", [
    { title: "Atlas II", author: "zeta", pages: 100 },
    { title: "Atlas III", author: "zeta" },
    { title: "Anonymous", pages: 5 },
  ]);
  await openLive(page, "/collections/books");
  await button(page, "Chart").click();
  await expect(select(page, "Group by")).toHaveText("Status");
  await expect(bars(page)).toHaveText(["In the works4", "published1"]);

  await choose(page, "Group by", "Author");
  await expect(bars(page)).toHaveText(["Zeta Press3", "Ömega Society1", "No value1"]);
  await choose(page, "Measure", "Sum of Pages");
  await expect(bars(page)).toHaveText(["Zeta Press1,300", "No value5"]);
  await choose(page, "Measure", "Average of Pages");
  await page.getByRole("searchbox").fill("atlas");
  await expect(bars(page)).toHaveText(["Zeta Press650"]);
  await api.patch("/items/authors/zeta", { name: "Eta Press" });
  await expect(bars(page)).toHaveText(["Eta Press650"]);

  await api.post(
    "/items/books",
    Array.from({ length: 12 }, (_, index) => ({ title: `Volume ${index}` })),
  );
  const filter = encodeURIComponent(JSON.stringify({ author: { _null: true } }));
  await page.goto(`/collections/books?filter=${filter}`);
  await button(page, "Chart").click();
  await choose(page, "Group by", "Title");
  await expect(bars(page)).toHaveCount(9);
  await expect(bars(page).last()).toHaveText("All others5");
});
