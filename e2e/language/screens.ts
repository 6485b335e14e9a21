import type { Locator, Page } from "@playwright/test";
import { pseudoLocalize } from "../../src/i18n-tools/vite/pseudo-localize.ts";
import type { Api } from "../support/api.ts";

export interface Screen {
  path: string;
  startsAs?: "newcomer" | "signed-out";
  /** English text that shows once the screen has loaded. */
  shows: string;
  /** Steps from there, in order. The page is inspected after each. */
  steps?: Step[];
}

interface Step {
  act: (page: Page) => Promise<unknown>;
  shows: string;
}

/** Matches the pseudo-translation of a message that starts with, or is, this English. */
export function pseudo(english: string): RegExp {
  const [start = ""] = String(pseudoLocalize(english)).split("~");
  return new RegExp(start.replace(/[.?()]/g, "\\$&"));
}

function control(page: Page, english: string): Locator {
  const name = pseudo(english);
  return page.getByRole("button", { name }).or(page.getByRole("menuitem", { name })).last();
}

function press(english: string, shows: string): Step {
  return { act: (page) => control(page, english).click(), shows };
}

function dismiss(shows: string): Step {
  return { act: (page) => page.keyboard.press("Escape"), shows };
}

function type(label: string | RegExp, text: string, shows: string): Step {
  return { act: (page) => page.getByRole("textbox", { name: label }).fill(text), shows };
}

function openList(label: string | RegExp, shows: string): Step {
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

/** Every screen, with its dialogs and errors. A route that none of these paths reaches fails the test. */
export const SCREENS: Screen[] = [
  { path: "/setup", startsAs: "newcomer", shows: "To create it, open" },
  {
    path: "/setup?token=x_1",
    startsAs: "newcomer",
    shows: "Create account",
    steps: [press("Create account", "Enter a value.")],
  },
  {
    path: "/sign-in",
    startsAs: "signed-out",
    shows: "Password",
    steps: [
      type(pseudo("Email"), "nobody@example.com", "Password"),
      type(pseudo("Password"), "not the password", "Password"),
      press("Sign in", "The email address or password is wrong."),
    ],
  },
  { path: "/", shows: "Welcome to Dragoman" },
  { path: "/nowhere", shows: "Page not found" },
  { path: "/collections/x_things", shows: "New row" },
  { path: "/collections/x_things?q=0000", shows: "No rows match your search" },
  { path: "/collections/x_empty", shows: "No rows yet" },
  { path: "/collections/x_things/-/new", shows: "Choose…", steps: [press("Create row", "Enter a value.")] },
  {
    path: "/collections/x_things/x_1",
    shows: "Created",
    steps: [
      press("Open calendar", "Next"),
      dismiss("Created"),
      openList(/Γονέας/, "Search"),
      dismiss("Created"),
      press("Delete", "Delete this row?"),
      dismiss("Created"),
      type("Τίτλος", "Γάμμα", "Unsaved changes"),
      press("Save", "This value is already in use."),
      { act: (page) => page.getByRole("link", { name: pseudo("Account") }).click(), shows: "Discard your changes?" },
    ],
  },
  {
    path: "/account",
    shows: "Preferences",
    steps: [
      press("Save", "Changes saved"),
      openList(pseudo("Language"), "Type to find more."),
      dismiss("Preferences"),
      openList(pseudo("Time zone"), "Type to find more."),
    ],
  },
  { path: "/settings", shows: "Default time zone" },
  { path: "/settings/collections", shows: "New collection" },
  {
    path: "/settings/collections/-/new",
    shows: "Create collection",
    steps: [
      press("Create collection", "Enter a value."),
      press("New field", "Add field"),
      openList(pseudo("Type"), "A count or a rank"),
    ],
  },
  {
    path: "/settings/collections/x_things",
    shows: "Delete this collection",
    steps: [
      press("Actions for ", "Move up"),
      press("Edit field", "Save field"),
      dismiss("Delete this collection"),
      press("Delete collection", "Cancel"),
    ],
  },
];
