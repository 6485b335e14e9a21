import { gzipSync } from "node:zlib";
import { rowTitles } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const BUDGET_BYTES = 220_000;

test("the list page needs at most 220 kB of gzipped script", async ({ page, api }) => {
  await createLibrary(api);
  // The longest translations, and a column of every type.
  await api.patch("/account/preferences", { locale: "ar" });
  const sizes: Promise<number>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script")
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });

  await page.goto("/collections/books");
  await expect(rowTitles(page)).toHaveCount(2);
  await expect(page.locator("html")).toHaveAttribute("lang", "ar");

  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  console.log(`The list page loads ${bytes} bytes of gzipped script in ${sizes.length} files.`);
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});

test("what the list reads before its rows is requested by the HTML alone", async ({ page, api }) => {
  await createLibrary(api);
  await page.goto("/collections/books");
  await expect(rowTitles(page)).toHaveCount(2);
  const requests = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map((entry) => `${entry.toJSON().initiatorType} ${entry.name.slice(location.origin.length)}`),
  );
  const beforeRows = requests.slice(0, requests.indexOf("fetch /api/graphql"));
  expect(beforeRows.filter((request) => /\/api\/(?:account|collections)$/.test(request)).sort()).toEqual([
    "link /api/account",
    "link /api/collections",
  ]);
});
