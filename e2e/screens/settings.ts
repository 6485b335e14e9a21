import { dismiss, openList, press, pseudo, type, type Screen, type Step } from "../language/screen.ts";

function onField(label: string): Step {
  const name = new RegExp(`${pseudo("Actions for ").source}.*${label}`);
  return { act: (page) => page.getByRole("button", { name }).click(), shows: "Edit field" };
}

function toggle(english: string, shows: string): Step {
  return { act: (page) => page.getByRole("checkbox", { name: pseudo(english) }).press("Space"), shows };
}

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
  {
    path: "/settings/collections/x_things",
    shows: "Delete this collection",
    steps: [
      onField("Πλήθος"),
      press("Delete field", "Its value in "),
      dismiss("Delete this collection"),
      onField("Κείμενο"),
      press("Edit field", "Maximum length"),
      type(pseudo("Maximum length"), "1", "Save field"),
      press("Save field", "Rows that do not fit"),
      press("Cancel", "Delete this collection"),
      toggle("Rows belong to whoever creates them", "Save"),
      press("Save", "Stop giving rows an owner?"),
    ],
  },
  {
    path: "/settings/collections/x_things",
    async prepare(api) {
      await api.patch("/collections/x_things/fields/x_long", { localized: true });
      await api.patch("/items/x_things/x_1", { x_long: { de: "Γάμμα" } });
    },
    shows: "Translatable",
    steps: [
      onField("Είδος"),
      press("Edit field", "Label of choice "),
      press("Translate the label of choice ", "Save field"),
      press("Cancel", "Delete this collection"),
      onField("Κείμενο"),
      press("Edit field", "Save field"),
      toggle("Translatable", "Save field"),
      press("Save field", "Delete translations"),
    ],
  },
];
