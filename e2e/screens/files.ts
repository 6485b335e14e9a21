import { dismiss, openList, press, pseudo, type Screen, type Step } from "../language/screen.ts";

function drop(content: string, shows: string): Step {
  const file = { name: "αρχείο", mimeType: "text/csv", buffer: Buffer.from(content) };
  return { act: (page) => page.locator("input[type=file]").setInputFiles(file), shows };
}

export const SCREENS: Screen[] = [
  {
    path: "/import",
    shows: "Drop a file here",
    steps: [
      drop("x_a;x_b;x_c\n1.234;03/04/2024;2024-01-01 10:00\n", "What the file leaves open"),
      press("Import ", "Choose an answer."),
    ],
  },
  {
    path: "/import",
    prepare: async () => "/import?into=x_things",
    shows: "Drop a file here",
    steps: [
      drop("Τίτλος,Πλήθος,Γονέας\nΔέλτα,1,\nΖήτα,πολλά,\n", "Find existing rows by"),
      press("Import ", "Nothing was changed, because of these problems."),
      press("Skip bad rows and import the rest", "The import is finished"),
    ],
  },
  {
    path: "/collections/x_things",
    shows: "New row",
    steps: [
      press("Export rows", "File format"),
      openList(pseudo("File format"), "JSON Lines file"),
      dismiss("Download"),
    ],
  },
];
