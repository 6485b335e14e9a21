import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, useMemo } from "react";
import { progressOf } from "../../../../domain/translations/entry-status.ts";
import type { TranslationEntry } from "../../../../domain/wire/translations.ts";
import { useFormats } from "../../../i18n/use-formats.ts";
import { Badge } from "../../../ui/badge.tsx";

interface LanguageHeadingProps {
  entries: readonly TranslationEntry[];
  locale: string;
  sourceLocale: string;
}

export function LanguageHeading({ entries, locale, sourceLocale }: LanguageHeadingProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const { total, translated } = useMemo(
    () => progressOf(entries, locale, sourceLocale),
    [entries, locale, sourceLocale],
  );
  const language = formats.languageName(locale);
  // Rounded down, so that 100% means that nothing is left.
  const percent = formats.number(Math.floor((100 * translated) / Math.max(total, 1)) / 100, { style: "percent" });
  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- The grid is not a table.
    <div role="columnheader">
      <bdi className="truncate">{formats.languageLabel(locale)}</bdi>
      {locale === sourceLocale && (
        <Badge>
          <Trans comment="The language from which the others are translated">Original</Trans>
        </Badge>
      )}
      <progress
        className="push-end"
        aria-label={t({ message: `Translated: ${language}`, comment: "Names a progress bar" })}
        max={total}
        value={translated}
      />
      <span className="muted">{percent}</span>
    </div>
  );
}
