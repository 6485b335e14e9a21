import { retryAdminLocale } from "./runtime.ts";
import { useAdminLocale } from "./use-admin-locale.ts";

export interface LanguageFailure {
  /** A tag; `languageName` of the formats names it. */
  language: string;
  retry: () => Promise<void>;
}

/** Set while English stands in for translations that could not be loaded. */
export function useLanguageFailure(): LanguageFailure | undefined {
  const { failedLanguage } = useAdminLocale();
  return failedLanguage === undefined ? undefined : { language: failedLanguage, retry: retryAdminLocale };
}
