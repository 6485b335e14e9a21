import { dismiss, openList, press, pseudo, type, type Screen } from "../language/screen.ts";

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
];
