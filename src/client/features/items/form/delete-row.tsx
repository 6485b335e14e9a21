import { Trans, useLingui } from "@lingui/react/macro";
import { useMutation } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Row } from "../../../../domain/collection.ts";
import { useGraphqlMutation } from "../../../api/use-graphql-mutation.ts";
import { useCollections } from "../../../api/use-workspace.ts";
import { Button } from "../../../ui/button.tsx";
import { ConfirmDialog } from "../../../ui/confirm-dialog.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { showToast } from "../../../ui/toasts.tsx";
import { useRouteCollection } from "../../collections/route-collection.tsx";
import { useLabels } from "../../collections/use-labels.ts";
import { FailureNotice } from "../../failures/failure-notice.tsx";
import { useRestoreRows } from "../../history/use-restore-rows.ts";
import { useRowName } from "../use-row-name.ts";
import { useClosePanel } from "./row-panel.tsx";

interface DeleteRowProps {
  row: Row;
  onDeleted: () => void;
}

export function DeleteRow(props: DeleteRowProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={Trash2} onPress={() => setAsking(true)}>
        <Trans>Delete</Trans>
      </Button>
      {isAsking && <DeleteRowDialog {...props} onClose={() => setAsking(false)} />}
    </>
  );
}

function DeleteRowDialog({ row, onDeleted, onClose }: DeleteRowProps & { onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const labels = useLabels();
  const closePanel = useClosePanel();
  const collection = useRouteCollection();
  const name = useRowName(collection)(row);
  const remove = useGraphqlMutation(`mutation DeleteRow($id: ID!) { ${collection.graphql.delete}(id: $id) }`);
  const { undoAction } = useRestoreRows(collection.slug);
  const dependents = useCollections().filter(({ fields }) =>
    fields.some(({ to, onDelete }) => to === collection.slug && onDelete === "cascade"),
  );
  const deletion = useMutation({
    mutationFn: () => remove({ id: row.id }),
    onSuccess() {
      showToast(t`Row deleted`, "success", undoAction([row.id]));
      onDeleted();
      closePanel({ ignoreBlocker: true });
    },
  });

  return (
    <ConfirmDialog
      title={t`Delete this row?`}
      confirmLabel={t`Delete row`}
      isPending={deletion.isPending}
      onConfirm={() => deletion.mutate()}
      onClose={onClose}
    >
      <p>
        <Trans>“{name}” will be deleted for everyone. You can restore it later.</Trans>
      </p>
      {dependents.map((dependent) => {
        const label = labels.collection(dependent);
        return (
          <Notice key={dependent.id} tone="warning">
            <Trans>Rows of “{label}” that link to it will be deleted too.</Trans>
          </Notice>
        );
      })}
      <FailureNotice error={deletion.error} />
    </ConfirmDialog>
  );
}
