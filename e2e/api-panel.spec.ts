import { execFile, spawn } from "node:child_process";
import { promisify } from "node:util";
import type { Locator, Page } from "@playwright/test";
import type { Api } from "./support/api.ts";
import { button } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const AWKWARD = String.raw`It's "$HOME" \n & 100% + ü! @a`;
const FILTER = { $and: [{ title: { _contains: AWKWARD } }, { "author.name": { _eq: "Zeta Press" } }] };
const VIEW = new URLSearchParams({ filter: JSON.stringify(FILTER), q: "it's maps", sort: "-pages" });

const book = (id: string, values: object): object => ({ id, title: `${AWKWARD} ${id}`, author: "zeta", ...values });
const example = (page: Page, name: string): Locator => page.getByRole("figure", { name });
const command = (page: Page): Promise<string> => example(page, "In a terminal").locator("code").innerText();
const show = (page: Page, name: string): Promise<void> => page.getByRole("radiogroup").getByText(name).click();

async function environmentWithKey(api: Api): Promise<NodeJS.ProcessEnv> {
  const { secret } = await api.post<{ secret: string }>("/api-keys", { name: "Examples" });
  return { PATH: process.env.PATH, DRAGOMAN_API_KEY: secret };
}

async function runInGraphiql(page: Page, name: string): Promise<Locator> {
  const opened = page.context().waitForEvent("page");
  await example(page, name).getByRole("link", { name: "Open in GraphiQL" }).click();
  const graphiql = await opened;
  await expect(graphiql.locator(".view-lines").first()).toContainText("books");
  await graphiql.getByRole("button", { name: /^(Execute|Run) (query|operation)/i }).click();
  return graphiql.getByRole("region", { name: "Result Window" });
}

test.beforeEach(async ({ page, api }) => {
  await createLibrary(api);
  await api.post("/items/books", [
    book("thick", { pages: 9, summary: "It's maps" }),
    book("thin", { pages: 2, summary: "It's maps" }),
    book("unsought", { pages: 5 }),
    book("foreign", { author: "omega", summary: "It's maps" }),
  ]);
  await page.goto(`/collections/books?${VIEW}`);
  await button(page, "API").click();
});

test("the commands run in a shell and give the view's rows and changes", async ({ page, api }) => {
  const env = await environmentWithKey(api);
  const run = async (): Promise<unknown> =>
    JSON.parse((await promisify(execFile)("sh", ["-c", await command(page)], { env })).stdout);
  const rows = [{ id: "thick", title: `${AWKWARD} thick` }, { id: "thin" }];

  expect(await run()).toMatchObject({ data: { books: rows } });
  await show(page, "REST");
  expect(await run()).toMatchObject({ data: rows });

  await show(page, "Change feed");
  await expect(page.getByText("The feed follows the filter, but not the search.")).toBeVisible();
  const feed = spawn("sh", ["-c", `exec ${await command(page)}`], { env });
  let heard = "";
  feed.stdout.on("data", (chunk) => (heard += String(chunk)));
  try {
    await expect.poll(() => heard).toContain("ready");
    await api.patch("/items/books/foreign", { pages: 3 });
    await api.patch("/items/books/thin", { pages: 3 });
    await expect.poll(() => heard).toContain('"id":"thin"');
    expect(heard).not.toContain("foreign");
  } finally {
    feed.kill();
  }
});

test("an example can be copied where the clipboard API is missing, as on plain HTTP", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  const clipboard = await page.evaluateHandle(() => navigator.clipboard);
  await page.evaluate(() => void Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await example(page, "In a terminal").getByRole("button", { name: "Copy" }).click();
  await expect.poll(() => clipboard.evaluate((real) => real.readText())).toBe(await command(page));
});

// A breach of the content security policy is a console error, and any of those fails a test.
test("GraphiQL runs the query and the subscription, and asks no other host", async ({ page, context, api, server }) => {
  const hosts = new Set<string>();
  context.on("request", (request) => hosts.add(new URL(request.url()).host));
  await expect(await runInGraphiql(page, "GraphQL query")).toContainText(/"id":\s"thick"/);

  await show(page, "Change feed");
  const result = await runInGraphiql(page, "GraphQL subscription");
  // Nothing shows when the subscription has begun, so the row changes until one change is heard.
  await expect(async () => {
    await api.patch("/items/books/thin", { price: Date.now() });
    await expect(result).toContainText(/"event":\s"updated",\s*"id":\s"thin"/, { timeout: 1000 });
  }).toPass({ timeout: 15_000 });
  expect([...hosts]).toEqual([new URL(server.url).host]);
});
