import { LOCALE_STORAGE_KEY } from "../../domain/language.ts";

const TIME_ZONE_STORAGE_KEY = "dragoman.timeZone";

// Storage throws where the user has blocked site data. The admin then starts in the browser's locale each time.

export function readStoredLocale(): { locale: string | null; timeZone: string | null } {
  try {
    return { locale: localStorage.getItem(LOCALE_STORAGE_KEY), timeZone: localStorage.getItem(TIME_ZONE_STORAGE_KEY) };
  } catch {
    return { locale: null, timeZone: null };
  }
}

export function storeLocale(locale: string, timeZone: string): void {
  try {
    localStorage.setItem(LOCALE_STORAGE_KEY, locale);
    localStorage.setItem(TIME_ZONE_STORAGE_KEY, timeZone);
  } catch {}
}
