import { useEffect } from "react";
import { usePreferences } from "./preferences-provider.tsx";
import { activateAdminLocale } from "./runtime.ts";

/** Follows the user's resolved preference. Until that is known it leaves the boot locale alone. */
export function AdminLocaleSync(): null {
  const { locale, timezone } = usePreferences()?.effective ?? {};
  useEffect(() => {
    if (locale) void activateAdminLocale(locale, timezone);
  }, [locale, timezone]);
  return null;
}
