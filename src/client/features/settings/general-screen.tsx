import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { usePreferencesPatch } from "../../api/use-preferences-patch.ts";
import { Page } from "../../ui/page.tsx";
import { Section } from "../../ui/section.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { LanguageSelect } from "../locale-pickers/language-select.tsx";
import { TimeZoneSelect } from "../locale-pickers/time-zone-select.tsx";
import { ContentLanguages } from "./content-languages.tsx";

export function GeneralScreen(): ReactNode {
  const { t } = useLingui();
  const { values, patch, failure } = usePreferencesPatch("workspace");
  return (
    <Page
      title={t({ message: "General", comment: "The first page of the settings" })}
      description={t`Changes take effect at once.`}
    >
      <FailureNotice error={failure} />
      <Section title={t`Workspace defaults`} description={t`For everyone who has not chosen their own.`}>
        <div className="columns">
          <LanguageSelect
            label={t`Default language`}
            value={values.defaultLocale ?? "en"}
            onChange={(defaultLocale) => patch({ defaultLocale })}
          />
          <TimeZoneSelect
            label={t`Default time zone`}
            value={values.timezone ?? "UTC"}
            onChange={(timezone) => patch({ timezone })}
          />
        </div>
      </Section>
      <ContentLanguages locales={values.locales} onChange={(locales) => patch({ locales })} />
    </Page>
  );
}
