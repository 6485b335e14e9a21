import { type Screen } from "../language/screen.ts";

export const SCREENS: Screen[] = [{ path: "/", workspace: "empty", shows: "Welcome to Dragoman" }];
