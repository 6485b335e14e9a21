import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { ConfirmDialog } from "../../ui/confirm-dialog.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { FailureNotice } from "../failures/failure-notice.tsx";
import { type AccessChange, useAccessChange } from "./use-access-change.ts";

interface ChangeDialogProps {
  title: string;
  /** Names the action. */
  label: string;
  onClose: () => void;
  children: ReactNode;
}

interface FormDialogProps extends ChangeDialogProps {
  change: AccessChange;
  /** The inputs that show their own problems. */
  inputs: readonly string[];
  className?: string;
}

export function FormDialog({ title, label, change, inputs, className, onClose, children }: FormDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form onSubmit={change.submit} failure={change.failure} className={className}>
        <FailureNotice error={change.failure} besides={inputs} />
        {children}
        <DialogActions>
          <Button onPress={onClose}>
            <Trans>Cancel</Trans>
          </Button>
          <Button type="submit" variant="primary" isPending={change.isPending}>
            {label}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

export function ConfirmChange({
  title,
  label,
  send,
  onClose,
  children,
}: ChangeDialogProps & { send: () => Promise<unknown> }): ReactNode {
  const { submit, isPending, failure } = useAccessChange(send, onClose);
  return (
    <ConfirmDialog title={title} confirmLabel={label} onConfirm={submit} onClose={onClose} isPending={isPending}>
      <p>{children}</p>
      <FailureNotice error={failure} />
    </ConfirmDialog>
  );
}
