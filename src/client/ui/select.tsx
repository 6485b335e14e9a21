import { useLingui } from "@lingui/react/macro";
import { ChevronsUpDown } from "lucide-react";
import type { ReactNode } from "react";
import { Button, ListBox, Popover, Select as AriaSelect, SelectValue } from "react-aria-components/Select";
import { FieldFrame, type FieldProps, fieldState } from "./field.tsx";
import { OptionItem } from "./option-item.tsx";
import type { Option } from "./option.ts";

interface SelectProps<Id extends string> extends FieldProps {
  options: readonly Option<Id>[];
  value: Id | null;
  onChange: (value: Id) => void;
}

export function Select<Id extends string>(props: SelectProps<Id>): ReactNode {
  const { t } = useLingui();
  return (
    <AriaSelect
      {...fieldState(props)}
      isDisabled={props.isReadOnly}
      placeholder={t({ message: "Choose…", comment: "Placeholder of a drop-down list" })}
      value={props.value}
      onChange={(id) => id !== null && props.onChange(id as Id)}
    >
      <FieldFrame {...props}>
        <Button className="control">
          <SelectValue className="select-value" />
          <ChevronsUpDown />
        </Button>
      </FieldFrame>
      <Popover className="popover" offset={4}>
        <ListBox className="options">
          {props.options.map((option) => (
            <OptionItem key={option.id} {...option} />
          ))}
        </ListBox>
      </Popover>
    </AriaSelect>
  );
}
