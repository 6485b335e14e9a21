import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { typeOf } from "../../../../domain/field-types/registry.ts";
import { Checkbox } from "../../../ui/checkbox.tsx";
import { offers } from "./field-draft.ts";
import type { OptionsProps } from "./options-props.ts";

export function ConstraintOptions({ draft, onChange, errorAt }: OptionsProps): ReactNode {
  const { t } = useLingui();

  function checkbox(
    option: "required" | "unique" | "indexed" | "localized",
    label: string,
    description: string,
  ): ReactNode {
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
      {typeOf(draft).prose &&
        checkbox(
          "localized",
          t({ message: "Translatable", comment: "A field that holds a text for each language" }),
          t`A text for each language.`,
        )}
      {offers(draft, "unique") &&
        checkbox("unique", t({ message: "Unique", comment: "A field’s constraint" }), t`No two rows alike.`)}
      {offers(draft, "indexed") &&
        checkbox(
          "indexed",
          t({ message: "Indexed", comment: "The field has a database index" }),
          t`Quicker to sort and filter.`,
        )}
    </div>
  );
}
