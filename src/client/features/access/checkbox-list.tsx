import type { ReactNode } from "react";
import { Checkbox } from "../../ui/checkbox.tsx";
import type { Option } from "../../ui/option.ts";
import "./access.css";

interface CheckboxListProps {
  label: string;
  description: string;
  options: readonly Option[];
  value: readonly string[];
  onChange: (value: string[]) => void;
}

export function CheckboxList({ label, description, options, value, onChange }: CheckboxListProps): ReactNode {
  return (
    <fieldset className="access-choices">
      <legend className="field-label">{label}</legend>
      {options.map(({ id, label }) => (
        <Checkbox
          key={id}
          label={label}
          value={value.includes(id)}
          onChange={(isOn) => onChange(isOn ? [...value, id] : value.filter((other) => other !== id))}
        />
      ))}
      <p className="field-description">{description}</p>
    </fieldset>
  );
}
