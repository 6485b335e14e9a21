import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { CollectionView } from "../../../domain/wire/collections.ts";
import type { Activity } from "../../../domain/wire/teamwork.ts";
import { rest } from "../../api/rest.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loading } from "../../ui/loading.tsx";
import { showToast } from "../../ui/toasts.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { usePersonName } from "../presence/use-person-name.ts";
import "./history.css";
import { useRestoreRows } from "./use-restore-rows.ts";

/** The log remembers a deletion after the row is back. Only the latest deletion of a row that is still gone counts. */
async function readDeletedRows(slug: string): Promise<Activity[]> {
  const deletions = await rest<Activity[]>("GET", `/activity?collection=${slug}&event=deleted`);
  if (deletions.length === 0) return [];
  const filter = JSON.stringify({ id: { _in: deletions.map(({ rowId }) => rowId) } });
  const back = await rest<{ id: string }[]>("GET", `/items/${slug}?${new URLSearchParams({ filter, fields: "id" })}`);
  const seen = new Set(back.map(({ id }) => id));
  return deletions.filter(({ rowId }) => seen.size < seen.add(rowId).size);
}

export function DeletedRowsDialog({
  collection,
  onClose,
}: {
  collection: CollectionView;
  onClose: () => void;
}): ReactNode {
  const { t } = useLingui();
  const formats = useFormats();
  const nameOf = usePersonName();
  const { slug, can } = collection;
  const { restore } = useRestoreRows(slug);
  const { data, error, refetch } = useQuery({
    queryKey: ["deleted-rows", slug],
    queryFn: () => readDeletedRows(slug),
    meta: { rowsOf: [slug] },
    gcTime: 0,
  });
  const restoring = useMutation({
    mutationFn: (id: string) => restore([id]),
    async onSuccess() {
      showToast(t`Row restored`);
      await refetch();
    },
  });

  return (
    <Dialog title={t`Recently deleted rows`} onClose={onClose}>
      <FailureNotice error={error} onRetry={() => void refetch()} />
      <FailureNotice error={restoring.error} />
      {!data && !error && <Loading />}
      {data?.length === 0 && <EmptyState icon={Trash2} title={t`No rows were deleted recently`} />}
      {data && data.length > 0 && (
        <ul className="boxed-list">
          {data.map(({ rowId, title: value, actor, flow, at }) => {
            const title = (typeof value === "object" ? "" : String(value)) || rowId;
            const [name, time] = [flow ?? nameOf(actor), formats.timestamp(at)];
            return (
              <li key={rowId} className="boxed-line">
                <p className="deleted-row">
                  <span className="truncate">
                    <bdi>{title}</bdi>
                  </span>
                  <span className="muted">
                    <Trans comment="The time is a date with a time of day">
                      Deleted by {name} on {time}
                    </Trans>
                  </span>
                </p>
                {can.delete && (
                  <Button
                    aria-label={t`Restore “${title}”`}
                    isPending={restoring.isPending && restoring.variables === rowId}
                    onPress={() => restoring.mutate(rowId)}
                  >
                    <Trans comment="Button that brings a deleted row back">Restore</Trans>
                  </Button>
                )}
              </li>
            );
          })}
        </ul>
      )}
      <DialogActions>
        <Button onPress={onClose}>
          <Trans>Close</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
