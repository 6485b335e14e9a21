import { type Browser, chromium } from "playwright";
import config from "../playwright.config.ts";

/** The browser of the tests. No name resolves in it, so no page can reach beyond this machine. */
export async function inBrowser<T>(work: (browser: Browser) => Promise<T>): Promise<T> {
  const { executablePath, args = [] } = config.use?.launchOptions ?? {};
  const browser = await chromium.launch({
    executablePath,
    args: [...args, "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
