import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import type { Row } from "../src/domain/collection.ts";
import { button, choose, openLive, select, textbox } from "./support/controls.ts";
import { expect, test } from "./support/fixtures.ts";

async function pick(page: Page, name: string, content: string | Buffer): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Choose a file").click();
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

const numbers = (count: number): string => `n\n${Array.from({ length: count }, (_, at) => at).join("\n")}`;

test("a German spreadsheet becomes a collection once its questions are answered", async ({ page, api }) => {
  await page.goto("/import");
  const csv = "Preisliste\r\n\r\nGröße;Preis;Tag;PLZ\r\nÄpfel;1.234;03/04/2024;01067\r\nBirnen;2;05/06/2024;80331\r\n";
  await pick(page, "Obst.csv", Buffer.from(csv, "latin1"));
  await page.getByRole("button", { name: /^Größe.*windows-1252/ }).click();

  await expect(textbox(page.getByRole("group", { name: "Größe" }), "API name")).toHaveValue("grosse");
  await expect(select(page.getByRole("group", { name: "PLZ" }), "Type")).toHaveText("Text");
  await button(page, "Import 2 rows").click();
  await expect(page.getByText("Choose an answer.")).toHaveCount(2);
  await page.getByText("1234 (thousands)").click();
  await page.getByText("April 3, 2024").click();
  await button(page, "Import 2 rows").click();

  await expect(page.getByText("2 rows were added.")).toBeVisible();
  await page.getByRole("link", { name: "Open the collection" }).click();
  await expect(page.getByRole("columnheader", { name: "Größe" })).toBeVisible();
  expect(await api.get("/items/obst?sort=grosse")).toMatchObject([
    { grosse: "Äpfel", preis: 1234, tag: "2024-04-03", plz: "01067" },
    { tag: "2024-06-05" },
  ]);
});

test("a dropped file updates rows by a unique field, and its bad rows can be skipped", async ({ page, api }) => {
  const fields = [
    { name: "code", type: "text", unique: true },
    { name: "stock", type: "integer" },
  ];
  await api.post("/collections", { slug: "parts", fields });
  await api.post("/items/parts", { code: "A", stock: 1 });
  await page.goto("/collections/parts");
  await button(page, "Import a file").click();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Code,Count\nA,5\nB,many\nC,7\n"], "parts.csv"));
    return transfer;
  });
  await page.getByText("Drop a file here").dispatchEvent("drop", { dataTransfer });

  await select(page.getByRole("group", { name: "Count" }), "Goes to").click();
  await page.getByRole("option", { name: "Stock" }).click();
  await choose(page, "Find existing rows by", "Code");
  await button(page, "Import 3 rows").click();
  await expect(page.getByRole("row", { name: /^3 Count many .*whole number/ })).toBeVisible();
  expect(await api.get("/items/parts")).toMatchObject([{ stock: 1 }]);

  await button(page, "Skip bad rows and import the rest").click();
  await expect(page.getByText("1 row was added. 1 row was updated.")).toBeVisible();
  await expect(page.getByRole("heading", { name: "1 row was skipped" })).toBeVisible();
  expect(await api.get("/items/parts?sort=code")).toMatchObject([{ stock: 5 }, { stock: 7 }]);
});

test("cancelling leaves nothing behind", async ({ page, api }) => {
  await api.post("/collections", { slug: "counts", fields: [{ name: "n", type: "integer" }] });
  await page.goto("/import?into=counts");
  await pick(page, "counts.csv", numbers(150_000));
  await button(page, "Import 150,000 rows").click();
  // From within the page, in the frame that shows the stage, so that the import cannot finish first.
  await page.waitForFunction(() => {
    const panel = document.querySelector(".import-progress:has(progress[aria-label='Importing rows…'])");
    panel?.querySelector("button")?.click();
    return panel;
  });
  await expect(page.getByText("The import was cancelled.")).toBeVisible();
  // This waits for the import's transaction to end.
  await api.post("/collections/counts/fields", { name: "later", type: "text" });
  expect(await api.get("/items/counts")).toEqual([]);
});

test("an open list shows a large import without being flooded", async ({ page, api, server }) => {
  await api.post("/collections", { slug: "counts", fields: [{ name: "n", type: "integer" }] });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  let events = 0;
  devtools.on("Network.eventSourceMessageReceived", () => events++);
  await openLive(page, "/collections/counts");
  await page.request.post("/api/import/counts", { data: numbers(5000), headers: { origin: server.url } });
  await expect(page.getByText(/5,000/).first()).toBeVisible();
  expect(events).toBeGreaterThan(0);
  expect(events).toBeLessThan(50);
});

test("the current view is exported", async ({ page, api }) => {
  await api.post("/collections", { slug: "words", fields: [{ name: "word", type: "text" }] });
  await api.post(
    "/items/words",
    ["=ab", "abc æøå", "other"].map((word) => ({ word })),
  );
  await page.goto("/collections/words?q=ab&sort=-word");
  await button(page, "Export rows").click();
  await choose(page, "File format", "JSON file");
  const started = page.waitForEvent("download");
  await button(page, "Download").click();
  const download = await started;
  expect(download.suggestedFilename()).toBe("words.json");
  const rows = JSON.parse(await readFile(await download.path(), "utf8")) as Row[];
  expect(rows.map(({ word }) => word)).toEqual(["abc æøå", "=ab"]);
});
