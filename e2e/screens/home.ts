import { dismiss, openList, press, pseudo, type Screen } from "../language/screen.ts";

export const SCREENS: Screen[] = [
  { path: "/", workspace: "empty", shows: "Welcome to Dragoman" },
  {
    path: "/",
    async prepare(api) {
      await api.post("/items/x_things", [{ x_text: "Δέλτα" }, { x_text: "Ζήτα" }]);
      await api.patch("/items/x_things/x_1", { x_integer: 7, x_number: 1 });
      await api.delete("/items/x_things/x_2");
    },
    shows: "Day",
    steps: [
      press("Find anything", "Sign out"),
      { act: (page) => page.getByRole("combobox").fill("αλφα"), shows: "Rows" },
      { act: (page) => page.getByRole("combobox").fill("0000"), shows: "Nothing matches." },
      dismiss("Recent activity"),
      { act: (page) => page.keyboard.press("?"), shows: "Show these shortcuts" },
    ],
  },
  {
    path: "/collections/x_things?groupBy=x_relation",
    shows: "No value",
    steps: [openList(pseudo("Measure"), "Sum of")],
  },
  { path: "/collections/x_empty?groupBy=", shows: "This collection has no field to group its rows by." },
  {
    path: "/collections/x_things?q=1",
    shows: "Chart",
    steps: [
      press("API", "GraphQL query"),
      { act: (page) => page.getByText(pseudo("Change feed")).click(), shows: "GraphQL subscription" },
    ],
  },
];
