import { readdirSync } from "node:fs";
import type { Api } from "../support/api.ts";
import { createThings, type Screen } from "./screen.ts";

const folder = new URL("../screens/", import.meta.url);
const features = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));

/** Every screen, with its dialogs and errors. A route that none of these paths reaches fails a test. */
export const SCREENS: (Screen & { title: string })[] = features
  .flatMap((feature) => feature.SCREENS as Screen[])
  .map((screen) => ({ ...screen, title: `${screen.path} (${(screen.steps?.at(-1) ?? screen).shows})` }));

/** Sets the workspace up for a screen, in a language, and gives the path to open. */
export async function prepareScreen(screen: Screen, api: Api, locale: string): Promise<string> {
  if ((screen.startsAs ?? "admin") === "admin") {
    await api.patch("/account/preferences", { locale });
    await api.patch("/account", { name: "Διαχειριστής" });
    if (screen.workspace !== "empty") await createThings(api);
  }
  return (await screen.prepare?.(api)) ?? screen.path;
}
