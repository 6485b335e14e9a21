import { Trans, useLingui } from "@lingui/react/macro";
import { type ShouldBlockFn, useBlocker } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { ConfirmDialog } from "./confirm-dialog.tsx";

// Searching or sorting the list beside a form changes only the query string, and the form stays.
const leavesScreen: ShouldBlockFn = ({ current, next }) => current.pathname !== next.pathname;

/** Asks before a link, the back button or closing the tab throws away what was typed. */
export function LeaveGuard({ isDirty, onDiscard }: { isDirty: boolean; onDiscard?: () => void }): ReactNode {
  const blocker = useBlocker({ shouldBlockFn: leavesScreen, disabled: !isDirty, withResolver: true });
  if (blocker.status !== "blocked") return null;
  const discard = (): void => {
    onDiscard?.();
    blocker.proceed();
  };
  return <DiscardDialog onDiscard={discard} onKeep={blocker.reset} />;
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
