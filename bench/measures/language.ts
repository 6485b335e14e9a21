import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright";
import { AdminI18n, placeholderFormatters } from "../../src/client/i18n/admin-i18n.ts";
import { LANGUAGES } from "../../e2e/language/translated.ts";
import { inBrowser } from "../browser.ts";
import { percentile } from "../load.ts";
import type { Product } from "../products/product.ts";
import { each, report } from "../report.ts";

const ASSETS = "dist/client/assets";

/** Runs in the page: from the arrival of a language's last slice to the end of the frame that first shows it. */
async function switchTo(locale: string): Promise<{ ms: number; slices: string[] }> {
  performance.clearResourceTimings();
  const heading = document.querySelector("nav")!;
  const changed = new Promise((resolve) =>
    new MutationObserver(resolve).observe(heading, { subtree: true, characterData: true, childList: true }),
  );
  await fetch("/api/account/preferences", { method: "PATCH", body: JSON.stringify({ locale }) });
  await changed;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const painted = performance.now();
  const slices = (performance.getEntriesByType("resource") as PerformanceResourceTiming[]).filter(({ name }) =>
    name.endsWith(`.${locale}.js`),
  );
  return {
    ms: painted - Math.max(...slices.map(({ responseEnd }) => responseEnd)),
    slices: slices.map(({ name }) => name.split("/").at(-1)!),
  };
}

async function measureSwitches(page: Page, ours: Product): Promise<void> {
  await ours.signIn(page, ours.url);
  await page.goto(ours.url + ours.listPath);
  await page
    .getByText(/^Post \d/)
    .first()
    .waitFor();
  const switches = await each(LANGUAGES, async (locale) => {
    await page.waitForTimeout(1000);
    return page.evaluate(switchTo, locale);
  });
  await page.request.patch(`${ours.url}/api/account/preferences`, { data: { locale: null } });
  const times = switches.map(({ ms }) => ms);
  report("language switch on the list, slices to paint, median", "ms", [percentile(times, 0.5)], { atMost: 100 });
  const slowest = Math.max(...times);
  report(`the same, slowest (${LANGUAGES[times.indexOf(slowest)]})`, "ms", [slowest], { atMost: 100 });

  const read = (name: string): Buffer => readFileSync(`${ASSETS}/${name}`);
  const slices = switches.map((each) => each.slices.reduce((sum, name) => sum + gzipSync(read(name)).length, 0) / 1000);
  const wholes = LANGUAGES.map((locale) => {
    const all = readdirSync(ASSETS).filter((name) => name.endsWith(`.${locale}.js`));
    return gzipSync(Buffer.concat(all.map(read))).length / 1000;
  });
  for (const [name, share] of [
    ["smallest", 0.001],
    ["largest", 1],
  ] as const) {
    report(`the list's slices, gzip, in the ${name} language`, "kB", [percentile(slices, share)]);
    report(`every message as one file, gzip, in the ${name} language`, "kB", [percentile(wholes, share)]);
  }
}

function measureLookups(): void {
  const ROUNDS = 3000;
  const descriptors = Array.from({ length: 1000 }, (_, at) => ({ id: `id${at}`, message: `Message ${at}` }));
  const messages = Object.fromEntries(descriptors.map(({ id }) => [id, `Translation of ${id}`]));
  const i18n = new AdminI18n("en", placeholderFormatters("de", "UTC", "ltr"));
  i18n.loadAndActivate({ locale: "de", messages });
  const WAYS: Record<string, (descriptor: (typeof descriptors)[number]) => string | undefined> = {
    "a plain message": (descriptor) => i18n._(descriptor),
    "a direct lookup in an object": ({ id }) => messages[id],
  };
  for (const [name, lookUp] of Object.entries(WAYS)) {
    let characters = 0;
    const start = performance.now();
    for (let round = 0; round < ROUNDS; round++)
      for (const descriptor of descriptors) characters += lookUp(descriptor)?.length ?? NaN;
    const nanoseconds = ((performance.now() - start) * 1e6) / ROUNDS / descriptors.length;
    if (characters !== Object.values(messages).join("").length * ROUNDS)
      throw new Error(`${name} gave the wrong text.`);
    report(name, "ns", [nanoseconds]);
  }
}

export async function measureLanguage([ours]: Product[]): Promise<void> {
  if (ours) await inBrowser(async (browser) => measureSwitches(await browser.newPage(), ours));
  measureLookups();
}
