import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import type { Field } from "../../../../domain/collection.ts";
import { readDraft, writeDraft } from "../../../api/draft-store.ts";
import { Button } from "../../../ui/button.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import { useLabels } from "../../collections/use-labels.ts";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import type { Entry } from "../../field-types/field-presenter.ts";
import { ShownValue } from "../../history/shown-value.tsx";
import { useRestoreRows } from "../../history/use-restore-rows.ts";
import { defaultEntry } from "./new-row.ts";
import { packDraft, type RowDraft, unpackDraft, withEdit } from "./row-draft.ts";
import { useRowDraftKey } from "./use-row-draft-key.ts";

interface GoneRowProps {
  id: string;
  onRestored: () => void;
}

interface GoneNoticeProps extends GoneRowProps {
  /** What would be lost with the row. */
  entries: readonly (readonly [Field, Entry])[];
  mayRestore: boolean;
}

/** The two ways to save input whose row has gone: bring the row back, or start another. */
export function GoneNotice({ id, entries, mayRestore, onRestored }: GoneNoticeProps): ReactNode {
  const navigate = useNavigate();
  const { slug, can } = useRouteCollection();
  const { restore } = useRestoreRows(slug);
  const restoring = useMutation({ mutationFn: () => restore([id]), onSuccess: onRestored });
  const [ownKey, newKey] = [useRowDraftKey("edit", id), useRowDraftKey("new")];

  async function moveToNewRow(): Promise<void> {
    const draft = entries.reduce<RowDraft>(
      (all, [field, entry]) => withEdit(all, field, entry, defaultEntry),
      new Map(),
    );
    writeDraft(newKey, packDraft(draft));
    await navigate({ to: "/collections/$slug/-/new", params: { slug }, search: true, ignoreBlocker: true });
    writeDraft(ownKey, undefined);
  }

  return (
    <>
      <Notice tone="warning">
        <Trans>This row has been deleted, or you no longer have access to it.</Trans>
        <div className="cluster gone-actions">
          {mayRestore && (
            <Button isPending={restoring.isPending} onPress={() => restoring.mutate()}>
              <Trans>Restore row</Trans>
            </Button>
          )}
          {can.create && entries.length > 0 && (
            <Button onPress={() => void moveToNewRow()}>
              <Trans comment="Button that carries unsaved input over to the form for a new row">
                Continue in a new row
              </Trans>
            </Button>
          )}
        </div>
      </Notice>
      <FailureNotice error={restoring.error} />
    </>
  );
}

/** For a row that was already gone when the page loaded. Input from before that may still be waiting. */
export function GoneRow({ id, onRestored }: GoneRowProps): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const { fields, can } = useRouteCollection();
  const draft = unpackDraft(readDraft(useRowDraftKey("edit", id)));
  const entries = fields.flatMap((field) => {
    const entry = draft.get(field.key)?.entry;
    return entry ? [[field, entry] as const] : [];
  });

  if (entries.length === 0) {
    return (
      <EmptyState icon={SearchX} title={t`Row not found`}>
        <Trans>It may have been moved or deleted, or you may not have access to it.</Trans>
      </EmptyState>
    );
  }
  return (
    <div className="row-fields stack">
      <GoneNotice id={id} entries={entries} mayRestore={can.delete} onRestored={onRestored} />
      <h2>
        <Trans>Unsaved changes</Trans>
      </h2>
      <dl className="stack">
        {entries.map(([field, entry]) => (
          <div key={field.key}>
            <dt className="muted">
              <bdi>{labels.field(field)}</bdi>
            </dt>
            <dd>
              <ShownValue field={field} entry={entry} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
