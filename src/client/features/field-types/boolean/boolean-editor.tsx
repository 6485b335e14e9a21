import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { SegmentedControl } from "../../../ui/segmented-control.tsx";
import type { EditorProps } from "../field-presenter.ts";

/** Not a checkbox, which could not tell "no" from "nobody has said". */
export function BooleanEditor({ field: _field, entry, onChange, ...props }: EditorProps): ReactNode {
  const { t } = useLingui();
  const answers = [
    { id: "yes", value: true, label: t`Yes` },
    { id: "no", value: false, label: t`No` },
    { id: "unset", value: null, label: t({ message: "Not set", comment: "A field that has no value" }) },
  ].filter(({ value }) => value !== null || !props.isRequired);
  return (
    <SegmentedControl
      {...props}
      options={answers}
      value={answers.find(({ value }) => value === entry.value)?.id ?? null}
      onChange={(chosen) => onChange({ value: answers.find(({ id }) => id === chosen)?.value ?? null })}
    />
  );
}
