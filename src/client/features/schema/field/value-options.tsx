import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { FieldInput } from "../../../../domain/collection.ts";
import { typeOf } from "../../../../domain/field-types/registry.ts";
import { Checkbox } from "../../../ui/checkbox.tsx";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import { computedDefaultOf, presenterOf } from "../../field-types/presenters.ts";
import { ChoiceList } from "./choice-list.tsx";
import { definitionOf, offers, takes, THIS_COLLECTION } from "./field-draft.ts";
import type { OptionsProps } from "./options-props.ts";

/** The options that are themselves values, each typed in the editor of the field's own type. */
export function ValueOptions(props: OptionsProps): ReactNode {
  const { draft, onChange, errorAt } = props;
  const { t } = useLingui();
  const field = definitionOf(draft);
  const { prose } = typeOf(draft);
  const { computedDefault } = presenterOf(draft);
  const isComputed = computedDefaultOf(field) !== undefined;
  const bound: FieldInput = { name: draft.name, type: prose ? "integer" : draft.type };

  function editor(option: "default" | "min" | "max", label: string, of: FieldInput): ReactNode {
    return (
      <FieldEditor
        field={of}
        label={label}
        entry={draft[option]}
        onChange={(entry) => onChange({ [option]: entry })}
        error={errorAt(option)}
      />
    );
  }

  return (
    <>
      {takes(draft, "min") && (
        <div className="columns">
          {editor(
            "min",
            prose
              ? t`Minimum length`
              : t({ message: "Minimum", comment: "The lowest number or earliest date allowed" }),
            bound,
          )}
          {editor(
            "max",
            prose ? t`Maximum length` : t({ message: "Maximum", comment: "The highest number or latest date allowed" }),
            bound,
          )}
        </div>
      )}
      {offers(draft, "choices") && <ChoiceList {...props} />}
      {computedDefault && (
        <Checkbox
          label={t(computedDefault.label)}
          value={isComputed}
          onChange={(on) => onChange({ default: { value: on ? computedDefault.value : null } })}
        />
      )}
      {takes(draft, "default") &&
        !isComputed &&
        (!takes(draft, "to") || (draft.to && draft.to !== THIS_COLLECTION)) &&
        editor("default", t`Default value`, field)}
    </>
  );
}
