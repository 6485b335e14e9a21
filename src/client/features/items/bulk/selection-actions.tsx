import { Trans, useLingui } from "@lingui/react/macro";
import { Copy, Pencil, Trash2, X } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { Button } from "../../../ui/button.tsx";
import { IconButton } from "../../../ui/icon-button.tsx";
import { lazyComponent } from "../../../ui/lazy-component.tsx";
import { copyCells } from "../edit/commands.ts";
import { focusGrid } from "../grid/focus-grid.ts";
import type { List } from "../list/use-list.ts";

const EditDialog = lazyComponent(async () => (await import("./edit-dialog.tsx")).EditDialog);

export function SelectionActions({ list, onDelete }: { list: List; onDelete: (() => void) | undefined }): ReactNode {
  const { t } = useLingui();
  const { selection, columns, rows } = list;
  const [isEditing, setEditing] = useState(false);
  const isCounted = selection.size !== undefined;

  function select(isAll: boolean): void {
    selection.setAll(isAll);
    focusGrid();
  }

  return (
    <>
      {selection.size !== rows.count && (
        <Button variant="quiet" onPress={() => select(true)}>
          <Trans>Select all rows that match</Trans>
        </Button>
      )}
      <div className="cluster push-end">
        {columns.all.some(({ isEditable }) => isEditable) && (
          <Button icon={Pencil} isDisabled={!isCounted} onPress={() => setEditing(true)}>
            <Trans comment="Button that changes the selected rows">Edit</Trans>
          </Button>
        )}
        <Button icon={Copy} isDisabled={!isCounted} onPress={() => void copyCells(list)}>
          <span className="wide-only">{t({ message: "Copy", comment: "Button that copies to the clipboard" })}</span>
        </Button>
        {onDelete && (
          <Button icon={Trash2} isDisabled={!isCounted} onPress={onDelete}>
            <span className="wide-only">{t`Delete`}</span>
          </Button>
        )}
        <IconButton icon={X} label={t`Clear selection`} onPress={() => select(false)} />
      </div>
      <Suspense>{isEditing && <EditDialog list={list} onClose={() => setEditing(false)} />}</Suspense>
    </>
  );
}
