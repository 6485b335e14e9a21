import { useLingui } from "@lingui/react/macro";
import { type ReactNode, useState } from "react";
import { foldText } from "../../domain/fold-text.ts";
import type { FieldProps } from "./field.tsx";
import type { Option } from "./option.ts";
import { SearchSelect } from "./search-select.tsx";

const SHOWN = 50;

export interface FilteredSelectProps extends FieldProps {
  options: readonly Option[];
  value: string | null;
  onChange: (id: string) => void;
}

/** A searchable select over options that are all at hand. */
export function FilteredSelect({ options, value, onChange, ...field }: FilteredSelectProps): ReactNode {
  const { t } = useLingui();
  const [search, setSearch] = useState("");
  const wanted = foldText(search.trim());
  const matches = wanted
    ? options.filter(({ id, label, detail = "" }) => foldText(`${label} ${detail} ${id}`).includes(wanted))
    : options;
  const more = matches.length > SHOWN ? t`Type to find more.` : undefined;
  return (
    <SearchSelect
      {...field}
      value={value === null ? null : (options.find(({ id }) => id === value) ?? { id: value, label: value })}
      onChange={({ id }) => onChange(id)}
      options={matches.slice(0, SHOWN)}
      search={search}
      onSearch={setSearch}
      status={matches.length === 0 ? t`Nothing matches.` : more}
    />
  );
}
