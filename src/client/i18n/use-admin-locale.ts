import { useSyncExternalStore } from "react";
import { type AdminLocale, getAdminLocale, subscribeToAdminLocale } from "./runtime.ts";

/** The locale, time zone, language and direction in effect. */
export function useAdminLocale(): AdminLocale {
  return useSyncExternalStore(subscribeToAdminLocale, getAdminLocale);
}
