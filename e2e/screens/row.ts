import type { Page } from "@playwright/test";
import { dismiss, openList, press, pseudo, type Screen, type Step, type } from "../language/screen.ts";
import { type Api, apiOver } from "../support/api.ts";
import { EDITOR } from "../support/fixtures.ts";

const ROW = "/items/x_things/x_1";

function apiOf(page: Page): Api {
  return apiOver(page.request, new URL(page.url()).origin);
}

/** Acts as a second person, in a browser of their own. */
function asColleague(act: (api: Api, adminId: string) => Promise<unknown>, shows: string): Step {
  return {
    shows,
    async act(page) {
      await apiOf(page).post("/users", { ...EDITOR, name: "Συντάκτης", roleIds: ["admin"] });
      const context = await page.context().browser()!.newContext();
      const api = apiOver(context.request, new URL(page.url()).origin);
      await api.signIn(EDITOR);
      await act(api, (await apiOf(page).get("/account")).id);
      await context.close();
    },
  };
}

export const SCREENS: Screen[] = [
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
    path: "/collections/x_things/x_2",
    shows: "Open linked row",
    steps: [
      type("Τίτλος", "Δέλτα", "Unsaved changes"),
      asColleague(async (api) => {
        await api.patch("/items/x_things/x_2", { x_text: "Έψιλον" });
      }, "Keep mine"),
      { act: (page) => apiOf(page).delete("/items/x_things/x_2"), shows: "Continue in a new row" },
    ],
  },
  {
    path: "/collections/x_things/x_1",
    async prepare(api) {
      await api.patch(ROW, { x_integer: 1300, x_boolean: false, x_long: null, x_relation: "x_2" });
      return "/collections/x_things/x_1#history";
    },
    shows: "changed to",
    steps: [press("Go back to earlier values", "Restore this version")],
  },
  {
    path: "/inbox",
    shows: "No notifications yet",
    steps: [
      asColleague(
        (api, adminId) => api.post(`${ROW}/comments`, { body: "@Διαχειριστής, δες", mentions: [adminId] }),
        "Mark all as read",
      ),
      { act: (page) => page.getByRole("link", { name: /Άλφα/ }).click(), shows: "Type @ to mention someone." },
      {
        act: (page) => page.getByRole("tabpanel").getByRole("textbox").pressSequentially("@"),
        shows: "People to mention",
      },
      press("Comment actions", "Delete comment"),
      press("Delete comment", "Delete this comment?"),
    ],
  },
];
