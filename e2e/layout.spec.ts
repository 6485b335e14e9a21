import { join } from "node:path";
import type { Page } from "@playwright/test";
import { LOCALE_STORAGE_KEY } from "../src/domain/language.ts";
import { prepareScreen, SCREENS } from "./language/all-screens.ts";
import { clippedText } from "./language/clipped-text.ts";
import { expectShown } from "./language/screen.ts";
import { LANGUAGES } from "./language/translated.ts";
import { expectAccessible } from "./support/expect-accessible.ts";
import { expect, test } from "./support/fixtures.ts";

const VIEWPORTS = { phone: { width: 390, height: 844 }, desk: { width: 1280, height: 800 } };
const WITH_AXE = ["en", "ar"];
/** A folder to fill with a picture of each screen in each language, for reviewing translations. */
const { SCREENSHOTS } = process.env;

async function inspect(page: Page, name: string, language: string, device: keyof typeof VIEWPORTS): Promise<void> {
  // Layout that depends on measuring settles a frame after its cause.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  expect.soft(await clippedText(page), `clipped in ${language} on a ${device} at ${name}`).toEqual([]);
  if (!SCREENSHOTS || (device === "phone" && !["en", "ar", "de"].includes(language))) return;
  await page.screenshot({
    path: join(SCREENSHOTS, language, `${device}-${name.replace(/\W+/g, "-")}.jpg`),
    quality: 60,
  });
}

for (const [at, screen] of SCREENS.entries()) {
  const { title, path, startsAs = "admin", shows, steps = [] } = screen;
  const isRepeat = SCREENS.findIndex((other) => other.path === path && other.shows === shows) < at;

  test.describe(() => {
    test.use({ startsAs });

    test(`every language fits, and axe finds nothing, at ${title}`, async ({ page, api, consoleErrors }) => {
      test.slow();
      consoleErrors.allow(/status of 4\d\d /);

      async function switchTo(locale: string): Promise<void> {
        if (startsAs === "admin") {
          await api.patch("/account/preferences", { locale });
        } else {
          await page.evaluate(([key, value]) => localStorage.setItem(key, value), [LOCALE_STORAGE_KEY, locale]);
          await page.reload();
          await expect(page.getByRole("heading").first()).toBeVisible();
        }
        await expect(page.locator("html")).toHaveAttribute("lang", locale);
      }

      await page.goto(await prepareScreen(screen, api, "en"));
      await expectShown(page, shows);
      for (const language of isRepeat ? [] : [...LANGUAGES, "en"]) {
        await switchTo(language);
        for (const device of ["phone", "desk"] as const) {
          await page.setViewportSize(VIEWPORTS[device]);
          await inspect(page, `${path} ${shows}`, language, device);
          if (WITH_AXE.includes(language)) await expectAccessible(page, `${language}, ${device}`);
        }
      }

      const dialogs = new Set<string>();
      for (const step of steps) {
        await step.act(page);
        await expectShown(page, step.shows);
        const dialog = page.locator("[role=dialog], [role=alertdialog]").getByRole("heading").first();
        const heading = (await dialog.isVisible()) ? await dialog.textContent() : null;
        if (heading === null || dialogs.has(heading) || startsAs !== "admin") continue;
        dialogs.add(heading);
        for (const language of [...LANGUAGES, "en"]) {
          await switchTo(language);
          await inspect(page, `${path} ${step.shows}`, language, "desk");
        }
        await expectAccessible(page, heading);
      }
    });
  });
}

test("the inspection finds text that is cut off, spills or is too long for its input", async ({ page }) => {
  await page.setContent(`<p style="width: 20px; overflow: hidden">Truncated</p><button style="width: 20px">Spilling</button>
    <input style="width: 20px" placeholder="Placeholder"><p style="width: 20px; overflow: auto">Scrolling</p><p>Fine</p>`);
  expect(await clippedText(page)).toEqual(["Truncated", "Spilling", "Placeholder"]);
});
