import type { Locator, Page } from "@playwright/test";
import type { Api } from "./api.ts";

export function grid(page: Page): Locator {
  return page.locator("table[role=grid]");
}

export function rowOf(page: Page, title: string): Locator {
  return grid(page)
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: title, exact: true }) });
}

export function headings(page: Page): Locator {
  return grid(page).getByRole("columnheader");
}

export async function cellOf(page: Page, title: string, column: string): Promise<Locator> {
  await rowOf(page, title).waitFor();
  const at = (await headings(page).locator("bdi").allTextContents()).indexOf(column);
  return rowOf(page, title)
    .locator("th, td")
    .nth(at + 1);
}

/** At its far end, beside any link in it. */
export async function clickCell(page: Page, title: string, column: string): Promise<void> {
  const cell = await cellOf(page, title, column);
  await cell.click({ position: { x: ((await cell.boundingBox())?.width ?? 0) - 5, y: 10 } });
}

export function activeCell(page: Page): Locator {
  return grid(page).locator("[data-active]");
}

/** "Volume 1" to "Volume <count>", with the ids `v1` on and as many pages as their number. */
export async function addVolumes(api: Api, count: number): Promise<void> {
  const rows = Array.from({ length: count }, (_, at) => ({
    id: `v${at + 1}`,
    title: `Volume ${at + 1}`,
    pages: at + 1,
  }));
  for (let at = 0; at < count; at += 1000) await api.post("/items/books", rows.slice(at, at + 1000));
}
