import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { useLabels } from "../../collections/use-labels.ts";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import { computedDefaultOf } from "../../field-types/presenters.ts";
import type { RowForm } from "./use-row-form.ts";

interface RowFieldsProps {
  form: RowForm;
  fields: readonly Field[];
  isReadOnly: (field: Field) => boolean;
  isNew?: boolean;
}

/** An editor for each field with its problem beside it, below any problem that belongs to no field. */
export function RowFields({ form, fields, isReadOnly, isNew }: RowFieldsProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const failure = useFailureText(form.failure);
  return (
    <>
      <FailureNotice error={form.failure} besides={fields.map(({ name }) => name)} />
      {fields.map((field) => {
        const computed = isNew ? computedDefaultOf(field) : undefined;
        return (
          <FieldEditor
            key={field.key}
            field={field}
            label={labels.field(field)}
            description={computed && t(computed.label)}
            error={form.isRetyped(field) ? undefined : failure.at(field.name)}
            isRequired={field.required && !computed}
            isReadOnly={isReadOnly(field)}
            entry={form.entryOf(field)}
            onChange={(entry) => form.change(field, entry)}
          />
        );
      })}
    </>
  );
}
