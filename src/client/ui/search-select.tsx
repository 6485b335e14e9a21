import { useLingui } from "@lingui/react/macro";
import { ChevronsUpDown, Search } from "lucide-react";
import type { ReactNode } from "react";
import { Autocomplete } from "react-aria-components/Autocomplete";
import { Input, SearchField } from "react-aria-components/SearchField";
import { Button, ListBox, Popover, Select, SelectValue } from "react-aria-components/Select";
import { FieldFrame, type FieldProps, fieldState } from "./field.tsx";
import { OptionItem } from "./option-item.tsx";
import type { Option } from "./option.ts";

export interface SearchSelectProps extends FieldProps {
  /** The choice in force, which need not be among the options that match. */
  value: Option | null;
  onChange: (value: Option) => void;
  /** The options that match `search`. */
  options: readonly Option[];
  search: string;
  onSearch: (search: string) => void;
  onOpenChange?: (isOpen: boolean) => void;
  /** A line under the options: that they are loading, that none match, or that there are more. */
  status?: string | undefined;
}

/** A select for more options than fit in a list. The caller does the searching, so it can ask a server. */
export function SearchSelect(props: SearchSelectProps): ReactNode {
  const { t } = useLingui();
  const { value, options, search, onSearch, status } = props;
  const searchLabel = t({ message: "Search", comment: "Label and placeholder of a search box" });
  return (
    <Select
      {...fieldState(props)}
      allowsEmptyCollection
      isDisabled={props.isReadOnly}
      value={value?.id ?? null}
      onChange={(id) => {
        const chosen = options.find((option) => option.id === id);
        if (chosen) props.onChange(chosen);
      }}
      onOpenChange={(isOpen) => {
        if (isOpen) onSearch("");
        props.onOpenChange?.(isOpen);
      }}
    >
      <FieldFrame {...props}>
        <Button className="control">
          <SelectValue className="select-value" data-empty={!value || undefined}>
            <bdi className="truncate">
              {value?.label ?? t({ message: "Choose…", comment: "Placeholder of a drop-down list" })}
            </bdi>
          </SelectValue>
          <ChevronsUpDown />
        </Button>
      </FieldFrame>
      <Popover className="popover" offset={4}>
        <Autocomplete inputValue={search} onInputChange={onSearch}>
          {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- The list was opened in order to search it. */}
          <SearchField className="popover-search search-input" aria-label={searchLabel} autoFocus>
            <Search />
            <Input placeholder={searchLabel} />
          </SearchField>
          <ListBox className="options" items={options}>
            {(option) => <OptionItem {...option} />}
          </ListBox>
        </Autocomplete>
        <output className="popover-status">{status}</output>
      </Popover>
    </Select>
  );
}
