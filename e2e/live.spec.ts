import type { BrowserContext, Locator, Page, Request, Route } from "@playwright/test";
import { startBufferingProxy } from "./support/buffering-proxy.ts";
import { button, openLive, rowTitles, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";
import { createLibrary } from "./support/library.ts";

const ATLAS = "/collections/books/atlas";
const SERVER_AWAY = /net::ERR_/;

function status(page: Page): Locator {
  return page.getByRole("banner").getByRole("status");
}

/** The requests for the feed that are open in a browser. */
function watchStreams(context: BrowserContext): Set<Request> {
  const open = new Set<Request>();
  context.on("request", (request) => request.url().includes("/api/realtime/") && open.add(request));
  context.on("requestfailed", (request) => open.delete(request));
  context.on("requestfinished", (request) => open.delete(request));
  return open;
}

/** From now on, the page that the server offers names other scripts than the open tab runs. */
async function pretendUpgrade(page: Page): Promise<void> {
  const present = await (await page.request.get("/")).text();
  const body = present.replaceAll("/assets/", "/assets/next-");
  await page.route(
    ({ pathname }) => pathname === "/",
    (route) => route.fulfill({ contentType: "text/html", body }),
  );
}

/** Fails each request for the code of the history tab until the page is loaded afresh. */
async function withholdHistory(page: Page, fail: (route: Route) => Promise<void>): Promise<void> {
  let isFresh = false;
  page.once("domcontentloaded", () => (isFresh = true));
  await page.route("**/assets/row-history-*.js", (route) => (isFresh ? route.continue() : fail(route)));
}

test.beforeEach(({ api }) => createLibrary(api));

test("seven tabs load, save and stay live over one stream, without what only HTTPS offers", async ({
  context,
  api,
}) => {
  await context.addInitScript(
    "delete Navigator.prototype.locks; delete Crypto.prototype.randomUUID; delete self.SharedWorker",
  );
  await api.post("/items/authors", { id: "shared", name: "Nobody yet" });
  const streams = watchStreams(context);
  const tabs: Page[] = [];
  for (let count = 0; count < 7; count++) {
    tabs.push(await context.newPage());
    await openLive(tabs[count]!, "/collections/authors/shared");
  }
  for (const [index, tab] of tabs.entries()) {
    await textbox(tab, "Name").fill(`Tab ${index}`);
    await tab.keyboard.press("Enter");
    for (const each of tabs) await expect(textbox(each, "Name")).toHaveValue(`Tab ${index}`);
  }
  await expect.poll(() => streams.size).toBe(1);
});

const MISHAPS: Record<string, (holder: Page) => Promise<unknown>> = {
  closes: (holder) => holder.close(),
  async freezes(holder) {
    const session = await holder.context().newCDPSession(holder);
    await session.send("Debugger.enable");
    await session.send("Debugger.pause");
  },
  async crashes(holder) {
    const session = await holder.context().newCDPSession(holder);
    session.send("Page.crash").catch(() => {});
    await holder.waitForEvent("crash");
  },
};

for (const [mishap, befall] of Object.entries(MISHAPS)) {
  test(`when the tab with the stream ${mishap}, another carries on from its cursor`, async ({ page, context, api }) => {
    const holder = await context.newPage();
    await openLive(holder, "/inbox");
    const streams = watchStreams(context);
    await openLive(page, ATLAS);
    await expect(textbox(page, "Pages")).toHaveValue("1200");
    await befall(holder);
    await api.patch("/items/books/atlas", { pages: 7 });
    await expect(textbox(page, "Pages")).toHaveValue("7");
    await expect
      .poll(() => [...streams].filter((stream) => stream.frame().page() === page).map((stream) => stream.url()))
      .toEqual([expect.stringMatching(/after=\d+/)]);
    await holder.close();
  });
}

test("a row is read once if nothing happens before the stream opens, and again if something does", async ({
  page,
  api,
}) => {
  let reads = 0;
  page.on("request", (request) => request.postData()?.includes("query OpenRow") && reads++);
  await openLive(page, ATLAS);
  await expect(textbox(page, "Pages")).toHaveValue("1200");
  // Once something later has made its way to the screen, connecting is over.
  await api.post("/items/books/atlas/comments", { body: "Seen" });
  await expect(page.getByRole("tab", { name: "Comments 1" })).toBeVisible();
  expect(reads).toBe(1);

  const opening = Promise.withResolvers<void>();
  await page.route("**/api/realtime/**", (route) => opening.promise.then(() => route.continue()));
  await page.reload();
  await expect(textbox(page, "Pages")).toHaveValue("1200");
  await api.patch("/items/books/atlas", { pages: 7 });
  opening.resolve();
  await expect(textbox(page, "Pages")).toHaveValue("7");
});

test("a tab shows that it is offline, and catches up after a restart with the typing intact", async ({
  page,
  api,
  server,
  consoleErrors,
}) => {
  consoleErrors.allow(SERVER_AWAY);
  await openLive(page, ATLAS);
  await textbox(page, "Summary").fill("Half a sen");
  await server.restart(async () => {
    await expect(status(page)).toHaveText("Offline");
    await page.route("**/api/**", (route) => route.abort());
  });
  await api.patch("/items/books/atlas", { pages: 7 });
  await page.unrouteAll();
  await expect(textbox(page, "Pages")).toHaveValue("7");
  await expect(status(page)).toHaveText("Live");
  await page.keyboard.type("tence");
  await expect(textbox(page, "Summary")).toHaveValue("Half a sentence");
  await expect(page.getByText("Dragoman has been updated")).toBeHidden();
});

test("a burst of a thousand rows costs the open row a few reads", async ({ page, api }) => {
  await openLive(page, ATLAS);
  let reads = 0;
  page.on("request", (request) => request.postData()?.includes("query OpenRow") && reads++);
  await api.post(
    "/items/books",
    Array.from({ length: 1000 }, (_, index) => ({ title: `Volume ${index}` })),
  );
  await expect(page.getByText("1,002 rows", { exact: true }).first()).toBeVisible();
  expect(reads).toBeLessThan(5);
});

test("behind a proxy that buffers the stream, the admin says so and polls", async ({ page, api, server }) => {
  const proxy = await startBufferingProxy(server.url);
  await page.goto(`${proxy.url}/collections/books`);
  await expect(status(page)).toHaveText("Delayed");
  await expect(page.getByText("Live updates aren’t getting through")).toBeVisible();
  await api.delete("/items/books/primer");
  await expect(rowTitles(page)).toHaveText(["Atlas"]);
  await page.close();
  proxy.stop();
});

test("someone else's change to the open row is announced politely", async ({ page, api }) => {
  await openLive(page, ATLAS);
  await expect(textbox(page, "Pages")).toHaveValue("1200");
  await api.patch("/items/books/atlas", { pages: 7 });
  await expect(page.locator("[aria-live=polite]").getByText("This row has just been changed.")).toBeAttached();
});

test("after an upgrade, a tab whose chunk is gone loads afresh and keeps its input", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 404 |dynamically imported module/);
  await openLive(page, ATLAS);
  await textbox(page, "Title").fill("Unsaved");
  await pretendUpgrade(page);
  await withholdHistory(page, (route) => route.fulfill({ status: 404 }));
  page.once("dialog", (dialog) => void dialog.accept());
  await Promise.all([page.waitForEvent("load"), page.getByRole("tab", { name: "History" }).click()]);
  await expect(textbox(page, "Title")).toHaveValue("Unsaved");
  await page.getByRole("tab", { name: "History" }).click();
  await expect(page.getByText("created the row")).toBeVisible();
});

test("a chunk that is lost on the way leaves the form standing, and offers a retry", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/net::ERR_FAILED|dynamically imported module/);
  await openLive(page, ATLAS);
  await withholdHistory(page, (route) => route.abort());
  await page.getByRole("tab", { name: "History" }).click();
  await expect(button(page, "Try again")).toBeVisible();
  await page.getByRole("tab", { name: "Details" }).click();
  await expect(textbox(page, "Title")).toHaveValue("Atlas");
  await page.getByRole("tab", { name: "History" }).click();
  await Promise.all([page.waitForEvent("load"), button(page, "Try again").click()]);
  await page.getByRole("tab", { name: "History" }).click();
  await expect(page.getByText("created the row")).toBeVisible();
});

test("a tab that reconnects to a newer release offers to reload", async ({ page, server, consoleErrors }) => {
  consoleErrors.allow(SERVER_AWAY);
  await openLive(page, "/inbox");
  await pretendUpgrade(page);
  await server.restart(() => expect(status(page)).toHaveText("Offline"));
  await expect(page.getByText("Dragoman has been updated")).toBeVisible();
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
});
