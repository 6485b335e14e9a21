import { apiOver } from "./support/api.ts";
import { button, choose, openLive, rowTitles, select, textbox } from "./support/controls.ts";
import { ADMIN, EDITOR, expect, test } from "./support/fixtures.ts";

test.use({ startsAs: "newcomer", timezoneId: "Europe/Istanbul" });

test("a newcomer loads the sample data and edits it in Turkish while an English browser watches", async ({
  page,
  server,
  openBrowser,
}) => {
  await test.step("follow the printed link and make the first account", async () => {
    await page.goto(await server.setupLink());
    await expect(select(page, "Time zone")).toHaveText("Europe/Istanbul");
    await textbox(page, "Your name").fill(ADMIN.name);
    await textbox(page, "Email").fill(ADMIN.email);
    await textbox(page, "Password").fill(ADMIN.password);
    await button(page, "Create account").click();
  });

  await test.step("load the sample data", async () => {
    await button(page, "Load sample data").click();
    await expect(page.getByRole("heading", { name: "Countries" })).toBeVisible();
    await expect(rowTitles(page).first()).toBeVisible();
    await expect(page.getByText("244 rows", { exact: true })).toBeVisible();
  });

  await apiOver(page.request, server.url).post("/users", { ...EDITOR, roleIds: ["admin"] });
  const english = await openBrowser(EDITOR);
  await openLive(english, "/collections/countries?q=iceland");
  const watched = english.getByRole("row", { name: "Iceland" });
  await expect(watched).toContainText("Northern Europe");

  await test.step("switch to Turkish", async () => {
    await page.getByRole("link", { name: "Account" }).click();
    await choose(page, "Language", /^Türkçe/);
    await expect(page.getByRole("heading", { name: "Tercihler" })).toBeVisible();
  });

  await test.step("edit a row, with Turkish numbers", async () => {
    await page.getByRole("link", { name: "Ülkeler" }).click();
    await page.getByRole("searchbox", { name: "Ara" }).fill("ICELAND");
    await expect(rowTitles(page)).toHaveText(["Iceland"]);
    await rowTitles(page).click();
    await textbox(page, "Yerel ad").fill("İzlanda");
    await textbox(page, "Nüfus").fill("400.123");
    await textbox(page, "Okuryazarlık (%)").fill("99,5");
    await button(page, "Kaydet").click();
    await expect(page.getByText("Değişiklikler kaydedildi")).toBeVisible();
  });

  await expect(watched).toContainText(/İzlanda.*400,123.*99\.5/);
  await expect(english.getByRole("heading", { name: "Countries" })).toBeVisible();
});
