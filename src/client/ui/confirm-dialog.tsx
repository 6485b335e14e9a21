import { useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { Dialog, DialogActions } from "./dialog.tsx";

interface ConfirmDialogProps {
  title: string;
  /** Names the action, so that the button makes sense without the question. */
  confirmLabel: string;
  cancelLabel?: string;
  onConfirm: () => void;
  onClose: () => void;
  isPending?: boolean;
  isDisabled?: boolean;
  children: ReactNode;
}

/** Asks before something that cannot be undone. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { t } = useLingui();
  return (
    <Dialog role="alertdialog" title={props.title} onClose={props.onClose}>
      {props.children}
      <DialogActions>
        <Button onPress={props.onClose}>{props.cancelLabel ?? t`Cancel`}</Button>
        <Button variant="danger" isPending={props.isPending} isDisabled={props.isDisabled} onPress={props.onConfirm}>
          {props.confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
