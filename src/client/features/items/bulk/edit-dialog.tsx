import { plural } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import { type ReactNode, Suspense, useState } from "react";
import type { Problem } from "../../../../domain/errors/problem.ts";
import { checkValue } from "../../../../domain/field-types/check-value.ts";
import { Button } from "../../../ui/button.tsx";
import { Dialog, DialogActions } from "../../../ui/dialog.tsx";
import { Form } from "../../../ui/form.tsx";
import { Loading } from "../../../ui/loading.tsx";
import { Select } from "../../../ui/select.tsx";
import { useFailureText } from "../../failures/use-failure-text.ts";
import { FieldEditor } from "../../field-types/field-editor.tsx";
import { presenterOf } from "../../field-types/presenters.ts";
import { languageNote } from "../edit/list-wording.ts";
import { editBatch } from "../edit/write-rows.ts";
import { EMPTY_ENTRY } from "../entry-in.ts";
import { focusGrid } from "../grid/focus-grid.ts";
import type { List } from "../list/use-list.ts";
import { changedSummary, inBatches, runJob } from "./run-job.ts";
import { selectedIds } from "./selected-ids.ts";

/** Gives one field the same value in every selected row. */
export function EditDialog({ list, onClose }: { list: List; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const rowCount = list.selection.size ?? 0;
  const columns = list.columns.all.filter(({ isEditable, field }) => isEditable && (rowCount === 1 || !field.unique));
  const [draft, setDraft] = useState({ name: "", entry: EMPTY_ENTRY });
  const [problem, setProblem] = useState<Problem>();
  const { describe } = useFailureText(undefined);
  const { name, entry } = draft;
  const column = columns.find((each) => each.name === name);

  function submit(): void {
    if (!column) return;
    const checked = entry.problem ? { problem: entry.problem } : checkValue(column.field, entry.value);
    if (checked.problem) return setProblem(checked.problem);
    const values = { [name]: checked.value };
    onClose();
    focusGrid();
    void runJob(list, {
      batches: async (signal) =>
        inBatches(await selectedIds(list, signal), (ids) =>
          editBatch(
            list,
            ids.map((id) => ({ id, values })),
          ),
        ),
      summary: changedSummary,
    });
  }

  function change(next: typeof draft): void {
    setDraft(next);
    setProblem(undefined);
  }

  return (
    <Dialog title={t({ message: plural(rowCount, { one: "Edit # row", other: "Edit # rows" }) })} onClose={onClose}>
      <Form onSubmit={submit} failure={problem}>
        <Select
          label={t`Field to change`}
          options={columns.map(({ name: id, label, field }) => ({ id, label, icon: presenterOf(field).icon }))}
          value={column?.name ?? null}
          onChange={(chosen) => change({ name: chosen, entry: EMPTY_ENTRY })}
        />
        <Suspense fallback={<Loading />}>
          {column && (
            <FieldEditor
              key={name}
              field={column.field}
              label={t`New value`}
              description={column.field.localized ? languageNote(list) : undefined}
              isRequired={column.field.required}
              error={problem && describe(problem)}
              entry={entry}
              onChange={(next) => change({ name, entry: next })}
            />
          )}
        </Suspense>
        <DialogActions>
          <Button onPress={onClose}>
            <Trans>Cancel</Trans>
          </Button>
          <Button type="submit" variant="primary" isDisabled={!column}>
            {column && entry.value === null && !entry.problem ? <Trans>Empty the field</Trans> : <Trans>Save</Trans>}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
