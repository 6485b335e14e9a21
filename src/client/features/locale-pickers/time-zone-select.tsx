import { type ReactNode, useMemo } from "react";
import { timeZoneChoices } from "../../i18n/locale-choices.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { FilteredSelect, type FilteredSelectProps } from "../../ui/filtered-select.tsx";
import type { Option } from "../../ui/option.ts";

interface TimeZoneSelectProps extends Omit<FilteredSelectProps, "options"> {
  /** Listed first, for choosing no zone of one's own. */
  fallback?: Option;
}

export function TimeZoneSelect({ fallback, ...props }: TimeZoneSelectProps): ReactNode {
  const formats = useFormats();
  const chosen = props.value === fallback?.id ? null : props.value;
  const options = useMemo(
    () =>
      timeZoneChoices(chosen ? [chosen] : []).map((zone): Option => {
        let name: string | undefined;
        return {
          id: zone,
          label: zone.replaceAll("_", " "),
          // Naming all four hundred takes long enough to notice, so each is named when it is shown or searched.
          get detail() {
            return (name ??= formats.timeZoneName(zone));
          },
        };
      }),
    [formats, chosen],
  );
  return <FilteredSelect {...props} options={fallback ? [fallback, ...options] : options} />;
}
