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

test("the list's code and first data are requested by the page itself, and only once", async ({ page, api }) => {
  await createLibrary(api);
  const requested: string[] = [];
  page.on("request", (request) => request.method() === "GET" && requested.push(new URL(request.url()).pathname));
  const entry = Promise.withResolvers<void>();
  await page.route(/assets\/index-[\w-]+\.js/, (route) => entry.promise.then(() => route.continue()));
  await page.goto("/collections/books", { waitUntil: "commit" });
  const early = ["/api/account", "/api/collections", expect.stringMatching(/collection-screen-[\w-]+\.js/)];
  await expect.poll(() => requested).toEqual(expect.arrayContaining(early));

  entry.resolve();
  await expect(rowTitles(page)).toHaveCount(2);
  expect(requested.filter((path) => /^\/api\/(?:account|collections)$/.test(path))).toHaveLength(2);
});
