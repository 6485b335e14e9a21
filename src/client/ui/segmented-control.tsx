import type { ReactNode } from "react";
import { RadioButton, RadioField, RadioGroup } from "react-aria-components/RadioGroup";
import "./choice.css";
import { FieldFrame, type FieldProps, fieldState } from "./field.tsx";
import type { Option } from "./option.ts";

interface SegmentedControlProps<Id extends string> extends FieldProps {
  options: readonly Option<Id>[];
  value: Id | null;
  onChange: (value: Id) => void;
}

/** One of a few short choices, all in view. */
export function SegmentedControl<Id extends string>(props: SegmentedControlProps<Id>): ReactNode {
  const { options, value, onChange } = props;
  return (
    <RadioGroup {...fieldState(props)} orientation="horizontal" value={value} onChange={(id) => onChange(id as Id)}>
      <FieldFrame {...props}>
        <div className="segments">
          {options.map(({ id, label, icon: Icon }) => (
            <RadioField key={id} value={id}>
              <RadioButton className="segment">
                {Icon && <Icon />}
                {label}
              </RadioButton>
            </RadioField>
          ))}
        </div>
      </FieldFrame>
    </RadioGroup>
  );
}
