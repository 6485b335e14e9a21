import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import react from "@vitejs/plugin-react";
import { build, createServer, type InlineConfig, preview } from "vite";
import { REPOSITORY, type TemporaryProject, temporaryProject } from "../src/i18n-tools/testing/temporary-project.ts";
import { translations } from "../src/i18n-tools/vite/translations.ts";
import { MESSAGES, SAMPLE_APP } from "./language/sample-app.ts";

type Mode = "development" | "production";

async function serve(mode: Mode, { root }: TemporaryProject): Promise<{ url: string; close: () => Promise<void> }> {
  const config: InlineConfig = {
    root,
    configFile: false,
    logLevel: "error",
    cacheDir: join(root, "cache"),
    plugins: [translations({ root, runtime: join(REPOSITORY, "src/client/i18n/runtime.ts") }), react()],
    resolve: { alias: { "~i18n": join(REPOSITORY, "src/client/i18n") } },
    server: { host: "127.0.0.1", port: 0, fs: { allow: [root, REPOSITORY] } },
    preview: { host: "127.0.0.1", port: 0 },
  };
  if (mode === "production") await build(config);
  const server = mode === "production" ? await preview(config) : await (await createServer(config)).listen();
  const [url = ""] = server.resolvedUrls?.local ?? [];
  return { url, close: () => server.close() };
}

async function choose(page: Page, locale: string): Promise<void> {
  await page.getByRole("button", { name: locale, exact: true }).click();
}

for (const mode of ["development", "production"] as const) {
  test.describe(`translations compiled for ${mode}`, () => {
    let project: TemporaryProject;
    let server: Awaited<ReturnType<typeof serve>>;

    const { env } = process;

    test.beforeAll(async () => {
      // Vite sets NODE_ENV on its first use in a process, and then keeps to it.
      process.env = { ...env, NODE_ENV: mode };
      project = temporaryProject(SAMPLE_APP, ["ru", "ar"]);
      server = await serve(mode, project);
    });

    test.afterAll(async () => {
      process.env = env;
      await server.close();
      project[Symbol.dispose]();
    });

    test("every kind of message is right in English, in translation and as a fallback", async ({ page }) => {
      const complaints: string[] = [];
      page.on("console", (message) => message.type() === "warning" && complaints.push(message.text()));
      await page.goto(server.url);
      await expect(page.getByRole("listitem")).toHaveText(MESSAGES.map(({ english }) => english));
      await choose(page, "ru");
      await expect(page.getByRole("listitem")).toHaveText(MESSAGES.map(({ english, russian }) => russian ?? english));
      await expect(page.getByRole("link")).toHaveText("новую строку");
      await expect(page.getByRole("button", { name: "Очистить поиск" })).toBeAttached();
      expect(complaints).toEqual([]);
    });

    test("Arabic has its six plural forms, in the region's digits, and isolates a name", async ({ page }) => {
      await page.goto(server.url);
      await choose(page, "ar-EG");
      await expect(page.getByRole("listitem").first()).toHaveText("لا صفوف; صف واحد; صفان; ٥ صفوف; ٢١ صفًا; ١٠٠ صف");
      await expect(page.getByRole("listitem").nth(1)).toHaveText("مرحبًا \u2068Ada\u2069");
      await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
    });

    test("a whole catalog can be imported", async ({ page }) => {
      await page.goto(server.url);
      await choose(page, "lazy");
      await expect(page.getByRole("heading")).toHaveAttribute("data-imported", "2");
    });

    if (mode === "development") {
      test("a saved catalog shows without a reload", async ({ page }) => {
        await page.goto(server.url);
        await choose(page, "ru");
        await expect(page.getByText("Привет, Ada")).toBeVisible();
        await page.getByRole("searchbox").fill("typed");
        project.write("locales/ru.po", project.read("locales/ru.po").replace("Привет", "Здравствуйте"));
        await expect(page.getByText("Здравствуйте, Ada")).toBeVisible();
        await expect(page.getByRole("searchbox")).toHaveValue("typed");
      });
      return;
    }

    test("a screen's slice is requested beside its code, and only once the screen is opened", async ({ page }) => {
      const requested: string[] = [];
      page.on("request", (request) => requested.push(request.url()));
      await page.goto(server.url);
      await choose(page, "ru");
      await expect(page.getByText("Привет, Ada")).toBeVisible();
      expect(requested.filter((url) => /lazy|\.ar\.js/.test(url))).toEqual([]);

      // The code is held back until the slice has been asked for, which a waterfall would never do.
      const slice = page.waitForRequest(/lazy-.*\.ru\.js$/);
      await page.route(/lazy-[^.]*\.js$/, (route) => slice.then(() => route.continue()));
      await choose(page, "lazy");
      await expect(page.getByRole("heading")).toHaveText("Другой экран");
    });

    test("the code holds no ICU source, no parser and no other language", () => {
      const code = readdirSync(join(project.root, "dist/assets"))
        .filter((name) => /^[^.]+\.js$/.test(name))
        .map((name) => project.read(`dist/assets/${name}`))
        .join();
      expect(code).toContain("Another screen");
      for (const absent of [", plural,", "invalid syntax", "Привет", "Очистить", "Suche zur", "A column heading"]) {
        expect(code.includes(absent), absent).toBe(false);
      }
    });
  });
}
