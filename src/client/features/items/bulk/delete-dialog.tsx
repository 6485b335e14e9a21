import { plural } from "@lingui/core/macro";
import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { ConfirmDialog } from "../../../ui/confirm-dialog.tsx";
import { deleteBatch } from "../edit/write-rows.ts";
import { focusGrid } from "../grid/focus-grid.ts";
import type { List } from "../list/use-list.ts";
import { inBatches, runJob } from "./run-job.ts";
import { selectedIds } from "./selected-ids.ts";

async function deleteSelected(list: List): Promise<void> {
  const isWhole = await runJob(list, {
    batches: async (signal) => inBatches(await selectedIds(list, signal), (ids) => deleteBatch(list, ids)),
    summary: (rowCount) => plural(rowCount, { one: "# row deleted.", other: "# rows deleted." }),
  });
  if (isWhole) list.selection.setAll(false);
}

export function DeleteDialog({ list, onClose }: { list: List; onClose: () => void }): ReactNode {
  const { t } = useLingui();
  const rowCount = list.selection.size;
  // Nobody should confirm without the number.
  if (rowCount === undefined) return null;
  const takesOthers = list.collections.some(({ fields }) =>
    fields.some(({ to, onDelete }) => to === list.collection.slug && onDelete === "cascade"),
  );
  return (
    <ConfirmDialog
      title={t({ message: plural(rowCount, { one: "Delete # row?", other: "Delete # rows?" }) })}
      confirmLabel={t`Delete`}
      onClose={onClose}
      onConfirm={() => {
        onClose();
        focusGrid();
        void deleteSelected(list);
      }}
    >
      <p>
        {takesOthers && <Trans>Rows that depend on these are deleted with them.</Trans>}{" "}
        <Trans>You can undo this afterwards.</Trans>
      </p>
    </ConfirmDialog>
  );
}
