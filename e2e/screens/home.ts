import { dismiss, press, type Screen } from "../language/screen.ts";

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
];
