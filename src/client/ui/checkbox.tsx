import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { CheckboxButton, CheckboxField } from "react-aria-components/Checkbox";
import "./choice.css";
import { FieldHelp, type FieldProps, fieldState } from "./field.tsx";

interface CheckboxProps extends FieldProps {
  value: boolean;
  onChange: (value: boolean) => void;
}

export function Checkbox(props: CheckboxProps): ReactNode {
  return (
    <CheckboxField {...fieldState(props)} className="field checkbox" isSelected={props.value} onChange={props.onChange}>
      <CheckboxButton className="checkbox-button">
        <span className="checkbox-box">{props.value && <Check />}</span>
        <bdi>{props.label}</bdi>
      </CheckboxButton>
      <FieldHelp {...props} />
    </CheckboxField>
  );
}
