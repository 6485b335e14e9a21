import { useLingui } from "@lingui/react/macro";
import { Plus, X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { HTTP_METHODS } from "../../../../../domain/wire/flows.ts";
import { Button } from "../../../../ui/button.tsx";
import { Checkbox } from "../../../../ui/checkbox.tsx";
import { IconButton } from "../../../../ui/icon-button.tsx";
import { Loading } from "../../../../ui/loading.tsx";
import { Select } from "../../../../ui/select.tsx";
import { TextField } from "../../../../ui/text-field.tsx";
import { FieldEditor } from "../../../field-types/field-editor.tsx";
import type { Pair, RequestDraft } from "./flow-draft.ts";
import type { StepProps } from "./part-props.ts";
import { TemplateField } from "./template-field.tsx";
import type { References } from "./use-references.ts";

export function RequestFields({ value: step, onChange, errorAt, references }: StepProps<RequestDraft>): ReactNode {
  const { t } = useLingui();
  const hasBody = step.method !== "GET";
  const kind = hasBody ? step.bodyKind : "none";
  const body = { label: t({ message: "Content", comment: "The body of a web request" }), error: errorAt("body") };
  return (
    <>
      <TemplateField
        label={t`Web address`}
        isRequired
        code
        references={references}
        value={step.url}
        error={errorAt("url")}
        onChange={(url) => onChange({ url })}
      />
      <div className="columns">
        <Select
          label={t({ message: "Method", comment: "Of a web request, such as POST" })}
          options={HTTP_METHODS.map((id) => ({ id, label: id }))}
          value={step.method}
          onChange={(method) => onChange({ method })}
        />
        {hasBody && (
          <Select
            label={t`What to send`}
            options={[
              { id: "pairs", label: t`Named values` },
              { id: "text", label: t`Plain text` },
              { id: "json", label: t`JSON that I write` },
              { id: "none", label: t({ message: "Nothing", comment: "What to send in a web request" }) },
            ]}
            value={step.bodyKind}
            onChange={(bodyKind) => onChange({ bodyKind })}
          />
        )}
      </div>
      {kind === "pairs" && (
        <Pairs
          {...body}
          addLabel={t`Add a value`}
          references={references}
          pairs={step.pairs}
          onChange={(pairs) => onChange({ pairs })}
        />
      )}
      {kind === "text" && (
        <TemplateField
          {...body}
          multiline
          references={references}
          value={step.text}
          onChange={(text) => onChange({ text })}
        />
      )}
      {kind === "json" && (
        <Suspense fallback={<Loading />}>
          <FieldEditor
            {...body}
            field={{ name: "body", type: "json" }}
            entry={step.json}
            onChange={(json) => onChange({ json })}
          />
        </Suspense>
      )}
      <Pairs
        label={t({ message: "Headers", comment: "Of a web request" })}
        addLabel={t`Add a header`}
        error={errorAt("headers")}
        references={references}
        pairs={step.headers}
        onChange={(headers) => onChange({ headers })}
      />
      <Checkbox
        label={t`Continue even if the receiver answers with an error`}
        value={step.anyStatus}
        onChange={(anyStatus) => onChange({ anyStatus })}
      />
    </>
  );
}

interface PairsProps {
  label: string;
  addLabel: string;
  error: string | undefined;
  references: References;
  pairs: readonly Pair[];
  onChange: (pairs: Pair[]) => void;
}

function Pairs({ label, addLabel, error, references, pairs, onChange }: PairsProps): ReactNode {
  const { t } = useLingui();
  return (
    <fieldset className="field pairs" data-invalid={error ? true : undefined}>
      <legend className="field-label">{label}</legend>
      {pairs.map(([name, value], at) => (
        <div key={at} className="columns">
          <TextField label={t`Name`} code value={name} onChange={(typed) => onChange(pairs.with(at, [typed, value]))} />
          <TemplateField
            label={t`Value`}
            references={references}
            value={value}
            onChange={(typed) => onChange(pairs.with(at, [name, typed]))}
          >
            <IconButton icon={X} label={t`Remove this line`} onPress={() => onChange(pairs.toSpliced(at, 1))} />
          </TemplateField>
        </div>
      ))}
      {error && <p className="field-error">{error}</p>}
      <div>
        <Button icon={Plus} onPress={() => onChange([...pairs, ["", ""]])}>
          {addLabel}
        </Button>
      </div>
    </fieldset>
  );
}
