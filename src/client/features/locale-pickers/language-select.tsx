import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useMemo } from "react";
import { localeChoices } from "../../i18n/locale-choices.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { FilteredSelect, type FilteredSelectProps } from "../../ui/filtered-select.tsx";
import type { Option } from "../../ui/option.ts";

interface LanguageSelectProps extends Omit<FilteredSelectProps, "options"> {
  /** Listed first, for choosing no language of one's own. */
  fallback?: Option;
  /** For the language of rows, where it does not matter which languages the admin speaks. */
  forContent?: boolean;
}

export function LanguageSelect({ fallback, forContent, ...props }: LanguageSelectProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const chosen = props.value === fallback?.id ? null : props.value;
  const choices = useMemo(() => localeChoices(formats, chosen ? [chosen] : []), [formats, chosen]);
  const options = choices.map(({ tag, name, nativeName, translated }) => ({
    id: tag,
    // In its own language, so that someone who cannot read the present one still finds theirs.
    label: nativeName,
    detail:
      translated || forContent
        ? name === nativeName
          ? undefined
          : name
        : t({
            message: `${name}, formats only`,
            comment: "A language that sets dates and numbers while the text stays English",
          }),
  }));
  return <FilteredSelect {...props} options={fallback ? [fallback, ...options] : options} />;
}
