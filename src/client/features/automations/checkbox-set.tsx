import type { ReactNode } from "react";
import { Checkbox } from "../../ui/checkbox.tsx";
import type { Option } from "../../ui/option.ts";

interface CheckboxSetProps<Id extends string> {
  label: string;
  description?: string;
  error?: string | undefined;
  options: readonly Option<Id>[];
  value: readonly Id[];
  onChange: (value: Id[]) => void;
}

export function CheckboxSet<Id extends string>(props: CheckboxSetProps<Id>): ReactNode {
  const { label, description, error, options, value, onChange } = props;
  const toggle = (toggled: Id, on: boolean): void =>
    onChange(options.map(({ id }) => id).filter((id) => (id === toggled ? on : value.includes(id))));
  return (
    <fieldset className="field checkbox-set" data-invalid={error ? true : undefined}>
      <legend className="field-label">{label}</legend>
      <div className="cluster">
        {options.map(({ id, label }) => (
          <Checkbox key={id} label={label} value={value.includes(id)} onChange={(on) => toggle(id, on)} />
        ))}
      </div>
      {error && <p className="field-error">{error}</p>}
      {description && <p className="field-description">{description}</p>}
    </fieldset>
  );
}
