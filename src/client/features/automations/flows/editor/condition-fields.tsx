import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { TESTED_VALUE } from "../../../../../domain/flows/references.ts";
import type { GraphqlNames } from "../../../../../domain/wire/collections.ts";
import type { ConditionStep } from "../../../../../domain/wire/flows.ts";
import { SegmentedControl } from "../../../../ui/segmented-control.tsx";
import { FlowFilter } from "./flow-filter.tsx";
import type { StepProps } from "./part-props.ts";
import { TemplateField } from "./template-field.tsx";

const READ_ONLY = { read: true, create: false, update: false, delete: false };
/** The builder asks a collection's API only for related rows, and a value has none. */
const NO_API = {} as GraphqlNames;

export function ConditionFields({
  value: step,
  onChange,
  errorAt,
  subject,
  references,
}: StepProps<ConditionStep>): ReactNode {
  const { t } = useLingui();
  const row = step.value === null ? subject : undefined;
  const fields = TESTED_VALUE.fields.map((field) => ({
    ...field,
    can: READ_ONLY,
    label: field.type === "text" ? t`The value as text` : t`The value as a number`,
  }));
  return (
    <>
      {subject && (
        <SegmentedControl
          label={t`What to check`}
          options={[
            { id: "row", label: t({ message: "This row", comment: "The row that started a flow" }) },
            { id: "value", label: t`Another value` },
          ]}
          value={row ? "row" : "value"}
          onChange={(what) => onChange({ value: what === "row" ? null : "", filter: null })}
        />
      )}
      {!row && (
        <TemplateField
          label={t`Value`}
          isRequired
          references={references}
          value={step.value ?? ""}
          error={errorAt("value")}
          onChange={(value) => onChange(step.value === null ? { value, filter: null } : { value })}
        />
      )}
      <FlowFilter
        key={row?.id}
        label={t`Continue only if`}
        collection={row ?? { ...TESTED_VALUE, fields, can: READ_ONLY, graphql: NO_API }}
        value={step.filter}
        error={errorAt("filter")}
        onChange={(filter) => onChange({ filter })}
      />
    </>
  );
}
