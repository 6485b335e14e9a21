import { press, pseudo, type, type Screen } from "../language/screen.ts";

export const SCREENS: Screen[] = [
  { path: "/setup", startsAs: "newcomer", shows: "To create it, open" },
  {
    path: "/setup?token=x_1",
    startsAs: "newcomer",
    shows: "Create account",
    steps: [press("Create account", "Enter a value.")],
  },
  {
    path: "/sign-in",
    startsAs: "signed-out",
    shows: "Password",
    steps: [
      type(pseudo("Email"), "nobody@example.com", "Password"),
      type(pseudo("Password"), "not the password", "Password"),
      press("Sign in", "The email address or password is wrong."),
    ],
  },
  { path: "/nowhere", shows: "Page not found" },
];
