import type { Page } from "@playwright/test";
import { dismiss, press, type Screen, type Step } from "../language/screen.ts";

const THINGS = "/collections/x_things?sort=x_text";

function keys(pressed: string[], shows: string): Step {
  async function act(page: Page): Promise<void> {
    await page.locator("table[role=grid]").focus();
    for (const key of pressed) await page.keyboard.press(key);
  }
  return { act, shows };
}

export const SCREENS: Screen[] = [
  {
    path: `${THINGS},-x_number`,
    shows: "New row",
    steps: [press("Sort", "Ascending"), dismiss("New row"), press("Columns", "Reset columns")],
  },
  {
    path: THINGS,
    shows: "Yes",
    steps: [
      keys(["Enter"], "Cancel"),
      dismiss("New row"),
      keys(["Space"], "Select all rows that match"),
      press("Edit", "Field to change"),
      dismiss("New row"),
      press("Delete", "You can undo this afterwards."),
    ],
  },
  {
    path: THINGS,
    prepare: async (api) => {
      await api.post("/collections/x_things/views", { name: "Όψη", shared: true, state: {} });
    },
    shows: "New row",
    steps: [press("Views", "Shared"), press("Save as a new view", "Share with the team")],
  },
  { path: "/collections/x_things?q=0000", shows: "No rows match your search" },
  {
    path: `/collections/x_things?filter=${encodeURIComponent('{"x_integer":{"_lt":0}}')}`,
    shows: "No rows match this filter",
    steps: [press("Filter", "No rows match this filter")],
  },
  { path: "/collections/x_empty", shows: "No rows yet" },
];
