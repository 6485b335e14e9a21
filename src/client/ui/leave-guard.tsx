import { Trans, useLingui } from "@lingui/react/macro";
import { type ShouldBlockFn, useBlocker } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { ConfirmDialog } from "./confirm-dialog.tsx";

// Searching or sorting the list beside a form changes only the query string, and the form stays.
const leavesScreen: ShouldBlockFn = ({ current, next }) => current.pathname !== next.pathname;

/** Asks before a link, the back button or closing the tab throws away what was typed. */
export function LeaveGuard({ isDirty }: { isDirty: boolean }): ReactNode {
  const blocker = useBlocker({ shouldBlockFn: leavesScreen, disabled: !isDirty, withResolver: true });
  return blocker.status === "blocked" && <DiscardDialog onDiscard={blocker.proceed} onKeep={blocker.reset} />;
}

export function DiscardDialog({ onDiscard, onKeep }: { onDiscard: () => void; onKeep: () => void }): ReactNode {
  const { t } = useLingui();
  return (
    <ConfirmDialog
      title={t`Discard your changes?`}
      confirmLabel={t`Discard changes`}
      cancelLabel={t`Keep editing`}
      onConfirm={onDiscard}
      onClose={onKeep}
    >
      <p>
        <Trans>What you typed has not been saved.</Trans>
      </p>
    </ConfirmDialog>
  );
}
