import { useLingui } from "@lingui/react/macro";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { IconButton } from "../../ui/icon-button.tsx";
import { Section } from "../../ui/section.tsx";
import { LanguageSelect } from "../locale-pickers/language-select.tsx";

interface ContentLanguagesProps {
  locales: readonly string[];
  onChange: (locales: string[]) => void;
}

export function ContentLanguages({ locales, onChange }: ContentLanguagesProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  return (
    <Section
      title={t`Content languages`}
      description={t`Translatable fields, labels and the texts of your apps can be written in each of these.`}
    >
      {locales.length > 0 && (
        <ul className="boxed-list">
          {locales.map((tag) => {
            const name = formats.languageLabel(tag);
            return (
              <li key={tag} className="boxed-line">
                <span className="truncate">{name}</span>
                <code className="muted">{tag}</code>
                <IconButton
                  className="push-end"
                  icon={X}
                  label={t`Remove ${name}`}
                  onPress={() => onChange(locales.filter((other) => other !== tag))}
                />
              </li>
            );
          })}
        </ul>
      )}
      <LanguageSelect
        forContent
        label={t`Add a language`}
        value={null}
        onChange={(tag) => onChange([...new Set([...locales, tag])])}
      />
    </Section>
  );
}
