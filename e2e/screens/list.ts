import { type Screen } from "../language/screen.ts";

export const SCREENS: Screen[] = [
  { path: "/collections/x_things", shows: "New row" },
  { path: "/collections/x_things?q=0000", shows: "No rows match your search" },
  { path: "/collections/x_empty", shows: "No rows yet" },
];
