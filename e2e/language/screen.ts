import { expect, type Locator, type Page } from "@playwright/test";
import { pseudoLocalize } from "../../src/i18n-tools/vite/pseudo-localize.ts";
import type { Api } from "../support/api.ts";

export interface Screen {
  path: string;
  startsAs?: "newcomer" | "signed-out";
  /** Default: the collections of `createThings`. */
  workspace?: "empty";
  /** Adds what the screen needs. Ids that the server makes can be reached by returning the path to open. */
  prepare?: (api: Api) => Promise<string | void>;
  /** English text that shows once the screen has loaded. */
  shows: string;
  /** Steps from there, in order. The page is inspected after each. */
  steps?: Step[];
}

export interface Step {
  act: (page: Page) => Promise<unknown>;
  shows: string;
}

/** Matches a message that starts with, or is, this English, in the pseudo-locale or in English. */
export function pseudo(english: string): RegExp {
  const [start = ""] = String(pseudoLocalize(english)).split("~");
  const literal = (text: string): string => text.replace(/[.?()]/g, "\\$&");
  return new RegExp(`(?:${literal(start)}|${literal(english)})`);
}

/** Waits until a message shows and nothing is loading. */
export async function expectShown(page: Page, english: string): Promise<void> {
  await expect(
    page
      .getByText(pseudo(english))
      .or(page.getByLabel(pseudo(english)))
      .first(),
  ).toBeAttached();
  await expect(page.getByText(pseudo("Loading…"))).toHaveCount(0);
}

export function control(page: Page, english: string): Locator {
  const name = pseudo(english);
  return page.getByRole("button", { name }).or(page.getByRole("menuitem", { name })).last();
}

export function press(english: string, shows: string): Step {
  return { act: (page) => control(page, english).click(), shows };
}

export function dismiss(shows: string): Step {
  return { act: (page) => page.keyboard.press("Escape"), shows };
}

export function type(label: string | RegExp, text: string, shows: string): Step {
  return { act: (page) => page.getByRole("textbox", { name: label }).fill(text), shows };
}

export function openList(label: string | RegExp, shows: string): Step {
  return {
    act: (page) => page.getByRole("button", { name: label }).and(page.locator("[aria-haspopup=listbox]")).click(),
    shows,
  };
}

const FIELDS = [
  { name: "x_text", label: "Τίτλος", type: "text", required: true, unique: true, value: "Άλφα" },
  { name: "x_choice", label: "Είδος", type: "text", choices: ["ένα", "δύο"], value: "ένα" },
  { name: "x_long", label: "Κείμενο", type: "longtext", value: "Βήτα" },
  { name: "x_integer", label: "Πλήθος", type: "integer", value: 1200 },
  { name: "x_number", label: "Τιμή", type: "number", value: 49.5 },
  { name: "x_boolean", label: "Σημαία", type: "boolean", value: true },
  { name: "x_date", label: "Ημέρα", type: "date", value: "2020-04-08" },
  { name: "x_timestamp", label: "Στιγμή", type: "timestamp", value: "2024-01-15T09:30:00Z" },
  { name: "x_uuid", label: "Κωδικός", type: "uuid", value: "12345678-1234-4234-8234-123456789012" },
  { name: "x_json", label: "Δομή", type: "json", value: [1] },
  { name: "x_relation", label: "Γονέας", type: "relation", to: "x_things", value: null },
];

/** A field of every type, in words that the test can tell from the admin's own. */
export async function createThings(api: Api): Promise<void> {
  const fields = FIELDS.map(({ value: _value, ...field }) => field);
  await api.post("/collections", { slug: "x_things", label: "Πράγματα", ownerScoped: true, fields });
  await api.post("/collections", { slug: "x_empty", label: "Ωκεανοί" });
  await api.post("/items/x_things", {
    id: "x_1",
    ...Object.fromEntries(FIELDS.map(({ name, value }) => [name, value])),
  });
  await api.post("/items/x_things", { id: "x_2", x_text: "Γάμμα", x_relation: "x_1" });
}
