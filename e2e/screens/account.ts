import { dismiss, openList, press, pseudo, type Screen } from "../language/screen.ts";

export const SCREENS: Screen[] = [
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
  { path: "/account", shows: "This browser", steps: [press("Change password", "Enter a value.")] },
];
