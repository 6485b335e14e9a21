import { dismiss, openList, press, pseudo, type Screen } from "../language/screen.ts";

export const SCREENS: Screen[] = [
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
