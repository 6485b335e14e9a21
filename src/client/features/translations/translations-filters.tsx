import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useMemo } from "react";
import type { ContentLocales } from "../../../domain/translations/content-locales.ts";
import { entryFilter } from "../../../domain/translations/entry-status.ts";
import { TRANSLATION_STATUSES, type TranslationEntry } from "../../../domain/wire/translations.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { SegmentedControl } from "../../ui/segmented-control.tsx";
import { Select } from "../../ui/select.tsx";
import { ListSearch } from "../items/list/list-search.tsx";
import type { TranslationsView } from "./translations-view.ts";

const ALL = "*";

interface TranslationsFiltersProps {
  entries: readonly TranslationEntry[];
  locales: ContentLocales;
  view: TranslationsView;
  onChange: (change: TranslationsView) => void;
}

export function TranslationsFilters({ entries, locales, view, onChange }: TranslationsFiltersProps): ReactNode {
  const { t } = useLingui();
  const { languageLabel } = useFormats();
  const only = locales.find((locale) => locale === view.locale);
  const [missing = 0, outdated = 0, warnings = 0] = useMemo(
    () =>
      TRANSLATION_STATUSES.map(
        (status) => entries.filter(entryFilter({ status }, only ? [only] : locales, locales[0])).length,
      ),
    [entries, locales, only],
  );

  return (
    <div className="bar translations-filters" data-edge="top">
      <SegmentedControl
        label={t({ message: "Texts to show", comment: "Label of the filter: all, missing, outdated or warnings" })}
        options={[
          { id: ALL, label: t({ message: "All", context: "translations", comment: "Filter: every text" }) },
          { id: "missing", label: t({ message: `Missing (${missing})`, comment: "Filter: texts not yet translated" }) },
          { id: "outdated", label: t({ message: `Outdated (${outdated})`, comment: "Filter: the original changed" }) },
          { id: "warnings", label: t({ message: `Warnings (${warnings})`, comment: "Filter: wrong placeholders" }) },
        ]}
        value={view.status ?? ALL}
        onChange={(status) => onChange({ status: status === ALL ? undefined : status })}
      />
      <Select
        label={t`Language`}
        options={[{ id: ALL, label: t`All languages` }, ...locales.map((id) => ({ id, label: languageLabel(id) }))]}
        value={only ?? ALL}
        onChange={(locale) => onChange({ locale: locale === ALL ? undefined : locale })}
      />
      <ListSearch q={view.q ?? ""} onSearch={(q) => onChange({ q: q || undefined })} />
    </div>
  );
}
