import { type BrowserContext, type BrowserContextOptions, expect, type Page, test as base } from "@playwright/test";
import { type Api, apiOver } from "./api.ts";
import { type Credentials, startServer, type TestServer } from "./start-server.ts";

export { expect };

export const ADMIN = { name: "Admin", email: "admin@example.com", password: "a long admin password" };
export const EDITOR = { name: "Editor", email: "editor@example.com", password: "a long editor password" };

interface ConsoleErrors {
  /** Lets pass what a test provokes on purpose. The browser logs each failed request with its status and URL. */
  allow: (pattern: RegExp) => void;
  watch: (context: BrowserContext) => void;
}

interface Fixtures {
  /** Where a test begins: with no account, with `ADMIN` signed out, or (the default) with `ADMIN` signed in. */
  startsAs: "newcomer" | "signed-out" | "admin";
  server: TestServer;
  /** Signed in as `ADMIN`, in the same session that `page` starts with. */
  api: Api;
  /** Any that remain fail the test. Breaches of the content security policy are among them. */
  consoleErrors: ConsoleErrors;
  /** A page in another browser, with its own cookies and storage. */
  openBrowser: (account?: Credentials, options?: BrowserContextOptions) => Promise<Page>;
}

// This is how the admin learns that nobody is signed in.
const NO_SESSION = /status of 401 .*\/api\/(?:account|account\/preferences|collections)$/;

export const test = base.extend<Fixtures>({
  startsAs: ["admin", { option: true }],

  async server({ startsAs }, provide) {
    const server = await startServer(startsAs === "newcomer" ? undefined : ADMIN);
    await provide(server);
    await server.dispose();
  },

  baseURL: ({ server }, provide) => provide(server.url),

  async api({ playwright, server, startsAs, context }, provide) {
    const request = startsAs === "admin" ? context.request : await playwright.request.newContext();
    const api = apiOver(request, server.url);
    if (startsAs === "signed-out") await api.signIn(ADMIN);
    await provide(api);
    if (request !== context.request) await request.dispose();
  },

  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async consoleErrors({}, provide) {
    const errors: string[] = [];
    const allowed = [NO_SESSION];
    await provide({
      allow: (pattern) => void allowed.push(pattern),
      watch(context) {
        context.on("weberror", (error) => errors.push(String(error.error().stack)));
        context.on("console", (message) => {
          if (message.type() === "error") errors.push(`${message.text()} ${message.location().url}`);
        });
      },
    });
    expect(errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))).toEqual([]);
  },

  async context({ context, consoleErrors, server, startsAs }, provide) {
    consoleErrors.watch(context);
    if (startsAs === "admin") await apiOver(context.request, server.url).signIn(ADMIN);
    await provide(context);
  },

  async openBrowser({ browser, consoleErrors, server }, provide) {
    const contexts: BrowserContext[] = [];
    await provide(async (account, options) => {
      const context = await browser.newContext({ baseURL: server.url, ...options });
      contexts.push(context);
      consoleErrors.watch(context);
      if (account) await apiOver(context.request, server.url).signIn(account);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
