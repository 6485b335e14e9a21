import { expect, type Locator, type Page } from "@playwright/test";

/** The button of a select. Its name is the present choice followed by the label. */
export function select(within: Page | Locator, label: string): Locator {
  return within
    .getByRole("button", { name: new RegExp(`(?:^| )${label}$`) })
    .and(within.locator("[aria-haspopup=listbox]"));
}

/** Picks from a select, searching for the option first where there is a search box. */
export async function choose(page: Page, label: string, option: string | RegExp, search?: string): Promise<void> {
  await select(page, label).click();
  if (search) await page.keyboard.type(search);
  await page.getByRole("option", { name: option }).first().click();
  await expect(page.getByRole("listbox")).toBeHidden();
}

export function textbox(within: Page | Locator, label: string): Locator {
  return within.getByRole("textbox", { name: label, exact: true });
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The link that names each row of the list, in order. */
export function rowTitles(page: Page): Locator {
  return page.locator("tbody").locator("th, td:first-child").getByRole("link");
}

/** Opens a screen and waits until the feed is connected, so that a change made next arrives as an event. */
export async function openLive(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await expect(page.getByRole("banner").getByRole("status")).toHaveText("Live");
}
