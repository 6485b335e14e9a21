import { Plural, Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { ID } from "../../../domain/collection.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { LeaveGuard } from "../../ui/leave-guard.tsx";
import { Section } from "../../ui/section.tsx";
import { Select } from "../../ui/select.tsx";
import { TextField } from "../../ui/text-field.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { useLabels } from "../collections/use-labels.ts";
import { problemsOf, useFailureText } from "../failures/use-failure-text.ts";
import { ColumnList } from "./column-list.tsx";
import { FileFailure } from "./file-failure.tsx";
import { ImportOutcome } from "./import-outcome.tsx";
import { ProgressPanel } from "./progress-panel.tsx";
import { Questions } from "./questions.tsx";
import { type PlanInput, useImportPlan } from "./use-import-plan.ts";

const NO_KEY = "-";
const SHOWN_BESIDE = ["slug", "label", "decimal", "dateOrder", "totalsRow"];
/** Past these, the rest of the file cannot be read, so there is no skipping. */
const FATAL = ["unclosed_quote", "broken_json", "row_too_large"];

interface ImportFormProps extends PlanInput {
  /** The choice of file and destination. */
  children: ReactNode;
  onRestart: () => void;
}

export function ImportForm({ children, onRestart, ...input }: ImportFormProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { preview, collection } = input;
  const plan = useImportPlan(input);
  const { name, keys, request, failure } = plan;
  const { at } = useFailureText(failure);
  if (request.data) return <ImportOutcome result={request.data} onRestart={onRestart} />;

  const rowCount = preview.rows;
  const canSkip = problemsOf(failure).every(({ row, reason }) => row && !FATAL.includes(reason));
  const skip = canSkip && (
    <Button onPress={() => plan.submit(true)}>
      <Trans>Skip bad rows and import the rest</Trans>
    </Button>
  );
  const keyOptions = [
    ...(keys.includes(ID.name)
      ? [{ id: ID.name, label: t`Row ID` }]
      : [{ id: NO_KEY, label: t`Nothing: add every row as a new one` }]),
    ...(collection?.fields ?? [])
      .filter((field) => keys.includes(field.name))
      .map((field) => ({ id: field.name, label: labels.field(field) })),
  ];

  function cancel(): void {
    request.reset();
    showToast(t`The import was cancelled. Nothing was changed.`);
  }

  return (
    <Form onSubmit={() => plan.submit(false)} failure={failure}>
      {children}
      {!collection && (
        <div className="columns">
          <TextField
            label={t`Name of the collection`}
            value={name.label}
            onChange={(label) => plan.rename({ label })}
            error={at("label")}
          />
          <TextField
            label={t`API name`}
            code
            isRequired
            value={name.slug}
            onChange={(slug) => plan.rename({ slug })}
            error={at("slug")}
          />
        </div>
      )}
      <Questions plan={plan} totals={preview.layout.totals} />
      <Section
        title={t({ message: "Columns", comment: "Heading: the columns of an imported file" })}
        description={
          collection
            ? t`Choose the field that each column goes to.`
            : t`Each column becomes a field. You can change the fields later.`
        }
      >
        <ColumnList columns={preview.columns} collection={collection} plan={plan} />
        {keys.length > 0 && (
          <Select
            label={t`Find existing rows by`}
            description={t`Rows that match are updated, and the others are added. An empty cell clears its field.`}
            options={keyOptions}
            value={plan.answers.key ?? NO_KEY}
            onChange={(key) => plan.answer({ key })}
          />
        )}
      </Section>
      <FileFailure
        error={failure}
        besides={[...SHOWN_BESIDE, ...plan.targets.map((_, index) => `fields.${index}.name`)]}
        action={skip}
      />
      <div>
        <Button type="submit" variant="primary">
          <Plural value={rowCount} one="Import # row" other="Import # rows" />
        </Button>
      </div>
      {request.progress && (
        <Dialog title={t`Import a file`}>
          <ProgressPanel progress={request.progress} onCancel={cancel} />
        </Dialog>
      )}
      <LeaveGuard isDirty={request.progress !== undefined} />
    </Form>
  );
}
