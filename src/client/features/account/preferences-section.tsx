import { useLingui } from "@lingui/react/macro";
import { Monitor, Moon, Sun } from "lucide-react";
import { type ReactNode, useState } from "react";
import { usePreferencesPatch } from "../../api/use-preferences-patch.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Section } from "../../ui/section.tsx";
import { SegmentedControl } from "../../ui/segmented-control.tsx";
import { chooseTheme, type Theme, useTheme } from "../../ui/theme.ts";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { LanguageSelect } from "../locale-pickers/language-select.tsx";
import { TimeZoneSelect } from "../locale-pickers/time-zone-select.tsx";

const INHERITED = "*";
const EXAMPLE_NUMBER = 1_234_567.89;

export function PreferencesSection(): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { preferences, values, patch, failure } = usePreferencesPatch("user");
  const [now] = useState(Date.now);

  const inherited = (name: string): { id: string; label: string } => ({
    id: INHERITED,
    label: t`Workspace default (${name})`,
  });
  const number = formats.number(EXAMPLE_NUMBER);
  const time = formats.timestamp(now);

  return (
    <Section title={t`Preferences`} description={t`Changes take effect at once.`}>
      <FailureNotice error={failure} />
      <div className="columns">
        <LanguageSelect
          label={t`Language`}
          description={t`Also sets how numbers and dates are written: ${number}`}
          fallback={inherited(formats.languageName(preferences.workspace.defaultLocale ?? "en"))}
          value={values.locale ?? INHERITED}
          onChange={(locale) => patch({ locale: locale === INHERITED ? null : locale })}
        />
        <TimeZoneSelect
          label={t`Time zone`}
          description={t`Your local time: ${time}`}
          fallback={inherited(preferences.workspace.timezone ?? "UTC")}
          value={values.timezone ?? INHERITED}
          onChange={(timezone) => patch({ timezone: timezone === INHERITED ? null : timezone })}
        />
      </div>
      <ThemeControl />
    </Section>
  );
}

function ThemeControl(): ReactNode {
  const { t } = useLingui();
  const theme = useTheme();
  return (
    <SegmentedControl<Theme>
      label={t`Theme`}
      description={t`Applies to this browser only.`}
      options={[
        { id: "system", icon: Monitor, label: t({ message: "System", comment: "Theme: follow the device’s setting" }) },
        { id: "light", icon: Sun, label: t({ message: "Light", comment: "Theme" }) },
        { id: "dark", icon: Moon, label: t({ message: "Dark", comment: "Theme" }) },
      ]}
      value={theme}
      onChange={chooseTheme}
    />
  );
}
