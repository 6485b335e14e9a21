import { TRANSLATION_STATUSES, type TranslationStatus } from "../../../domain/wire/translations.ts";

/** What the page shows. It lives in the URL, where a default is left out. */
export interface TranslationsView {
  q?: string | undefined;
  status?: TranslationStatus | undefined;
  /** The one language to show beside the default. */
  locale?: string | undefined;
}

export function parseTranslationsView({ q, status, locale }: Record<string, unknown>): TranslationsView {
  return {
    q: typeof q === "string" && q !== "" ? q : undefined,
    status: TRANSLATION_STATUSES.find((each) => each === status),
    locale: typeof locale === "string" ? locale : undefined,
  };
}
