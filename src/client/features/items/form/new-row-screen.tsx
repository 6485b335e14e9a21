import { Trans, useLingui } from "@lingui/react/macro";
import { useQueryClient } from "@tanstack/react-query";
import { useLocation, useNavigate } from "@tanstack/react-router";
import { Lock } from "lucide-react";
import { type ReactNode, useState } from "react";
import { v7 as timeOrderedId } from "uuid";
import type { Row } from "../../../../domain/collection.ts";
import { writeDraft } from "../../../api/draft-store.ts";
import { preferencesQuery } from "../../../api/queries.ts";
import { useLiveQuery } from "../../../api/use-live-query.ts";
import { useNoteWrite } from "../../../api/use-note-write.ts";
import { Button } from "../../../ui/button.tsx";
import { EmptyState } from "../../../ui/empty-state.tsx";
import { Form } from "../../../ui/form.tsx";
import { LeaveGuard } from "../../../ui/leave-guard.tsx";
import { Loading } from "../../../ui/loading.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import { FailureState } from "../../failures/failure-state.tsx";
import { useRowName } from "../use-row-name.ts";
import { createRow, startingFrom, type Tries } from "./new-row.ts";
import { RowFields } from "./row-fields.tsx";
import { RowPanel, useClosePanel } from "./row-panel.tsx";
import { useFormDocuments } from "./use-form-documents.ts";
import { useRowDraftKey } from "./use-row-draft-key.ts";
import { useRowForm } from "./use-row-form.ts";

declare module "@tanstack/react-router" {
  interface HistoryState {
    /** The id of the row whose values the form for a new row starts with. */
    copyOf?: string;
  }
}

export function NewRowScreen(): ReactNode {
  const { t } = useLingui();
  const { can } = useRouteCollection();
  // Kept, since sorting the list beside the form makes a history entry without it.
  const [copyOf] = useState(useLocation({ select: ({ state }) => state.copyOf }));
  return (
    <RowPanel title={t`New row`}>
      {!can.create && <EmptyState icon={Lock} title={t`You can’t add rows to this collection`} />}
      {can.create && (copyOf === undefined ? <NewRowForm /> : <CopyForm id={copyOf} />)}
    </RowPanel>
  );
}

function CopyForm({ id }: { id: string }): ReactNode {
  // Once read, the original is left alone: the copy must not change under the person's hands.
  const [original, setOriginal] = useState<Row | null>();
  const { read } = useFormDocuments(useRouteCollection());
  const { data, error, retry } = useLiveQuery<{ row: Row | null }>(read, { id }, original !== undefined);
  if (data && original === undefined) setOriginal(data.row);
  if (original !== undefined) return <NewRowForm copyOf={id} original={original ?? undefined} />;
  return error ? <FailureState error={error} onRetry={retry} /> : <Loading />;
}

function NewRowForm({ copyOf, original }: { copyOf?: string; original?: Row }): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const close = useClosePanel();
  const queryClient = useQueryClient();
  const noteWrite = useNoteWrite();
  const collection = useRouteCollection();
  const nameOf = useRowName(collection);
  const name = original && nameOf(original);
  const { slug } = collection;
  const fields = collection.fields.filter(({ can }) => can.create);
  const draftKey = useRowDraftKey("new", copyOf);
  const stored = startingFrom(original);
  const [tries] = useState<Tries>(() => ({ id: timeOrderedId(), sent: [] }));

  const form = useRowForm({
    fields,
    stored,
    draftKey,
    async save(draft) {
      const { defaultLocale } = (await queryClient.ensureQueryData(preferencesQuery)).workspace;
      await createRow({ slug, tries, fields, draft, original, defaultLocale: defaultLocale ?? "en" });
      writeDraft(draftKey, undefined);
      noteWrite();
      showToast(t`Row created`);
      if (!collection.can.read) close({ ignoreBlocker: true });
      else
        await navigate({
          to: "/collections/$slug/$id",
          params: { slug, id: tries.id },
          search: true,
          replace: true,
          ignoreBlocker: true,
        });
      return stored;
    },
  });

  return (
    <Form className="row-form" onSubmit={form.submit} failure={form.failure}>
      <div className="row-fields stack">
        {name && (
          <Notice>
            <Trans>This will be a copy of “{name}”.</Trans>
          </Notice>
        )}
        {/* This form gives way to the new row's own, so anything typed during the save would have nowhere to go. */}
        <RowFields form={form} fields={fields} isReadOnly={() => form.isSaving} />
      </div>
      <div className="bar" data-edge="bottom">
        <Button className="push-end" onPress={() => close()}>
          <Trans>Cancel</Trans>
        </Button>
        <Button type="submit" variant="primary" isPending={form.isSaving}>
          <Trans>Create row</Trans>
        </Button>
      </div>
      <LeaveGuard isDirty={form.isDirty} onDiscard={form.discard} />
    </Form>
  );
}
