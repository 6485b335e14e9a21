import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Checkbox } from "../../../ui/checkbox.tsx";
import { takes } from "./field-draft.ts";
import type { OptionsProps } from "./options-props.ts";

export function ConstraintOptions({ draft, onChange, errorAt }: OptionsProps): ReactNode {
  const { t } = useLingui();

  function checkbox(option: "required" | "unique" | "indexed", label: string, description: string): ReactNode {
    return (
      <Checkbox
        {...{ label, description }}
        value={draft[option]}
        onChange={(value) => onChange({ [option]: value })}
        error={errorAt(option)}
      />
    );
  }

  return (
    <div className="constraints">
      {checkbox("required", t({ message: "Required", comment: "A field’s constraint" }), t`Can’t be left empty.`)}
      {takes(draft, "unique") &&
        checkbox("unique", t({ message: "Unique", comment: "A field’s constraint" }), t`No two rows alike.`)}
      {takes(draft, "indexed") &&
        checkbox(
          "indexed",
          t({ message: "Indexed", comment: "The field has a database index" }),
          t`Quicker to sort and filter.`,
        )}
    </div>
  );
}
