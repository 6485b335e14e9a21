import { useLingui } from "@lingui/react/macro";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Removal } from "../../../domain/wire/collections.ts";
import { collectionsQuery } from "../../api/queries.ts";
import { rest } from "../../api/rest.ts";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";

interface RemovalDialogProps {
  /** Of the collection or the field. */
  path: string;
  title: string;
  confirmLabel: string;
  /** Says what is lost, given the number of rows. */
  describe: (rows: number) => string;
  onRemoved: () => unknown;
  onClose: () => void;
}

/** Counts what a deletion would remove, and allows it only once that number is on screen. */
export function RemovalDialog({ path, describe, onRemoved, ...dialog }: RemovalDialogProps): ReactNode {
  const { t } = useLingui();
  const queryClient = useQueryClient();
  const removal = useMutation({
    async mutationFn() {
      await rest("DELETE", path);
      await onRemoved();
      await queryClient.invalidateQueries(collectionsQuery);
    },
  });
  const count = useQuery({
    queryKey: ["removal", path],
    queryFn: () => rest<Removal>("DELETE", `${path}?dryRun=true`),
    enabled: removal.isIdle,
    gcTime: 0,
  });

  return (
    <ConfirmDialog
      {...dialog}
      isDisabled={!count.isSuccess}
      isPending={removal.isPending}
      onConfirm={() => removal.mutate()}
    >
      {!count.isError && <output>{count.data ? describe(count.data.rows) : t`Counting what would be deleted…`}</output>}
      <FailureNotice error={removal.error ?? count.error} />
    </ConfirmDialog>
  );
}
