import type { Page } from "@playwright/test";
import { dismiss, openList, press, pseudo, type, type Screen, type Step } from "../language/screen.ts";
import type { Api } from "../support/api.ts";

function importFile(api: Api, locale: string, strings: object): Promise<unknown> {
  return api.post(`/translations/import?format=json&locale=${locale}`, strings);
}

/** German is outdated and lacks a placeholder; Arabic is missing. */
async function createStrings(api: Api): Promise<void> {
  await api.patch("/settings", { locales: ["de", "ar"] });
  await importFile(api, "en", { x_one: "Άλφα" });
  await importFile(api, "de", { x_one: "Βήτα" });
  await importFile(api, "en", { x_one: "Άλφα {x_name}" });
}

function chooseFile(name: string, text: string, shows: string): Step {
  const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  return { act: (page) => page.locator("input[type=file]").setInputFiles(file), shows };
}

async function clash(page: Page): Promise<void> {
  await page.getByRole("textbox").fill("Γάμμα");
  await page.request.put("/api/translations", { data: { key: "x_one", locale: "de", value: "Δέλτα" } });
  await page.keyboard.press("Enter");
}

export const SCREENS: Screen[] = [
  {
    path: "/collections/x_things/x_1",
    async prepare(api) {
      await api.patch("/settings", { locales: ["de", "ar"] });
      await api.patch("/collections/x_things/fields/x_long", { localized: true, max: 5 });
    },
    shows: "Languages",
    steps: [
      { act: (page) => page.getByRole("tab").nth(1).click(), shows: "Save" },
      type(/German|الألمانية/, "Γάμμα Δέλτα", "Discard changes"),
      press("Save", "Unsaved changes"),
    ],
  },
  {
    path: "/translations",
    shows: "No texts yet",
    steps: [press("New key", "Add key"), press("Add key", "Enter a value.")],
  },
  { path: "/translations?q=x_none", prepare: createStrings, shows: "No texts match" },
  {
    path: "/translations",
    prepare: createStrings,
    shows: "Outdated",
    steps: [
      press("Actions for ", "Rename key"),
      press("Rename key", "Its translations follow"),
      dismiss("Outdated"),
      press("Actions for ", "Delete key"),
      press("Delete key", "Its text will be deleted"),
      dismiss("Outdated"),
      { act: (page) => page.getByRole("gridcell", { name: "Βήτα" }).click(), shows: "Mark as up to date" },
      { act: clash, shows: "Keep mine" },
    ],
  },
  {
    path: "/translations",
    prepare: createStrings,
    shows: "Outdated",
    steps: [
      press("Import", "Choose a file"),
      chooseFile("x_file.json", "{", "The file breaks the rules"),
      chooseFile("de.json", '{"x_one": "Γάμμα"}', "Replace the texts that differ"),
      press("Cancel", "Outdated"),
      press("Export", "Download"),
      openList(pseudo("Format"), "XLIFF for translators"),
    ],
  },
];
