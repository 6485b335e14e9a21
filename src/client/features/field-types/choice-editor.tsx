import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import { Select } from "../../ui/select.tsx";
import { useLabels } from "../collections/use-labels.ts";
import type { EditorProps } from "./field-presenter.ts";

const NONE = "none";

/** For a field of any type that has `choices`. */
export function ChoiceEditor({ field, entry, onChange, ...props }: EditorProps): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const labels = useLabels();
  const choices = field.choices ?? [];
  const options = choices.map((choice, index) => ({
    id: String(index),
    label: labels.choice(field, choice) ?? (typeof choice === "number" ? formats.number(choice) : choice),
  }));
  const chosen = choices.findIndex((choice) => choice === entry.value);
  const none = { id: NONE, label: t({ message: "Not set", comment: "A field that has no value" }) };
  return (
    <Select
      {...props}
      options={props.isRequired ? options : [none, ...options]}
      value={chosen < 0 ? null : String(chosen)}
      onChange={(id) => onChange({ value: choices[Number(id)] ?? null })}
    />
  );
}
