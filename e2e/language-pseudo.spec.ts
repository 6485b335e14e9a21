import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Page } from "@playwright/test";
import { PSEUDO_LOCALE } from "../src/domain/language.ts";
import { REPOSITORY } from "../src/i18n-tools/testing/temporary-project.ts";
import { prepareScreen, SCREENS } from "./language/all-screens.ts";
import { loadRouter } from "./language/load-router.ts";
import { expectShown } from "./language/screen.ts";
import { markBrowserWords, unmarkedText } from "./language/unmarked-text.ts";
import { expect, test } from "./support/fixtures.ts";

// One worker, so that the admin is built once.
test.describe.configure({ mode: "default" });
test.use({ locale: PSEUDO_LOCALE });

let built: string;

test.beforeAll(async () => {
  built = await mkdtemp(join(tmpdir(), "dragoman-pseudo-"));
  await promisify(execFile)(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--outDir", built], {
    cwd: REPOSITORY,
    env: { ...process.env, NODE_ENV: "production", DRAGOMAN_PSEUDO_LOCALE: "true" },
  });
});

test.afterAll(() => rm(built, { recursive: true }));

test.beforeEach(async ({ context, consoleErrors }) => {
  consoleErrors.allow(/status of 4\d\d /);
  await markBrowserWords(context);
  await context.route(
    ({ pathname }) => !pathname.startsWith("/api/"),
    (route, request) => {
      const file = request.isNavigationRequest() ? "index.html" : new URL(request.url()).pathname;
      return route.fulfill({ path: join(built, file) });
    },
  );
});

async function inspect(page: Page, shows: string): Promise<void> {
  await expectShown(page, shows);
  expect.soft(await unmarkedText(page), `text that is not translated, beside "${shows}"`).toEqual([]);
}

for (const screen of SCREENS) {
  const { title, startsAs = "admin", shows, steps = [] } = screen;
  test.describe(() => {
    test.use({ startsAs });

    test(`all text is translated at ${title}`, async ({ page, api }) => {
      await page.goto(await prepareScreen(screen, api, PSEUDO_LOCALE));
      await inspect(page, shows);
      for (const step of steps) {
        await step.act(page);
        await inspect(page, step.shows);
      }
    });
  });
}

test("the inspection finds text that bypassed translation", async ({ page }) => {
  await page.setContent('<p>⟦Ĥĩ <b>ţĥēŕē</b>⟧ Άλφα 12 <i>rows</i></p><button aria-label="Close"></button>');
  expect(await unmarkedText(page)).toEqual(["rows", "Close"]);
});

test("every route of the router is among the screens", async () => {
  const router = await loadRouter();
  const visited = SCREENS.flatMap(({ path }) => router.getMatchedRoutes(path.replace(/\?.*/, ""))[0]);
  expect(new Set(visited.map(({ id }) => id))).toEqual(new Set(Object.keys(router.routesById)));
});
