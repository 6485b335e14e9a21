import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

// The headless shell is first because it starts a page with far less work.
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** The setting, then Chromium or Chrome as installed, then Playwright's own, then the one inside an npm package. */
export async function findBrowser(): Promise<string> {
  if (process.env.DRAGOMAN_TEST_BROWSER) return process.env.DRAGOMAN_TEST_BROWSER;
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = [...onPath, MAC_CHROME, chromium.executablePath()].find((path) => existsSync(path));
  if (installed) return installed;
  if (process.platform !== "linux") {
    throw new Error("No browser found. Run `npx playwright install chromium`, or set DRAGOMAN_TEST_BROWSER.");
  }
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}
