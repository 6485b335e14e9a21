import { plural } from "@lingui/core/macro";
import { useLingui } from "@lingui/react/macro";
import { rest } from "../../api/rest.ts";
import { useNoteWrite } from "../../api/use-note-write.ts";
import { showToast, type ToastAction } from "../../ui/toasts.tsx";
import { useDescribeFailure } from "../failures/use-failure-text.ts";

const ROWS_PER_REQUEST = 1000;

interface RestoreRows {
  /** Brings up to 1,000 deleted rows back, with whatever their deletion took along. It fails as a REST call does. */
  restore: (ids: readonly string[]) => Promise<void>;
  /** "Undo" for the toast that reports a delete of any size. It says how it went, even if the component has gone by then. */
  undoAction: (ids: readonly string[]) => ToastAction;
}

export function useRestoreRows(slug: string): RestoreRows {
  const { t } = useLingui();
  const noteWrite = useNoteWrite();
  const describe = useDescribeFailure();

  async function restore(ids: readonly string[]): Promise<void> {
    await rest("POST", `/items/${slug}/restore`, { ids });
    noteWrite();
  }

  async function undo(ids: readonly string[]): Promise<void> {
    const rowCount = ids.length;
    let left = ids;
    try {
      // Last deleted first, since an earlier row may point to a later one.
      for (; left.length > 0; left = left.slice(0, -ROWS_PER_REQUEST)) await restore(left.slice(-ROWS_PER_REQUEST));
      showToast(t({ message: plural(rowCount, { one: "# row restored", other: "# rows restored" }) }));
    } catch (error) {
      showToast(describe(error), "danger", { label: t`Try again`, onAction: () => void undo(left) });
    }
  }

  return {
    restore,
    undoAction: (ids) => ({
      label: t({ message: "Undo", comment: "Button that takes back what was just done" }),
      onAction: () => void undo(ids),
    }),
  };
}
