import { I18nProvider as LinguiProvider } from "@lingui/react";
import type { ReactNode } from "react";
import { I18nProvider as WidgetProvider } from "react-aria-components/I18nProvider";
import { directionOf } from "../../domain/language.ts";
import { i18n } from "./runtime.ts";
import { useAdminLocale } from "./use-admin-locale.ts";

/** Gives Lingui and react-aria the active locale. A switch renders the tree again and remounts nothing. */
export function AdminLocaleProvider({ children }: { children: ReactNode }): ReactNode {
  const { locale, direction } = useAdminLocale();
  // react-aria takes its direction from the locale, and must not mirror its keys under English text in, say, Tehran.
  const widgetLocale =
    directionOf(locale) === direction ? locale : new Intl.Locale(locale, { script: "Latn" }).toString();
  return (
    <LinguiProvider i18n={i18n}>
      <WidgetProvider locale={widgetLocale}>{children}</WidgetProvider>
    </LinguiProvider>
  );
}
