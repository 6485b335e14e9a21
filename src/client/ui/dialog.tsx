import type { ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components/Modal";
import "./dialog.css";

interface DialogProps {
  title: string;
  /** Without it, the dialog cannot be dismissed. */
  onClose?: () => void;
  /** Hides the screen behind it. */
  conceals?: boolean;
  role?: "dialog" | "alertdialog";
  children: ReactNode;
}

/** Open for as long as it is rendered. A click outside does not close it, as that would throw away what was typed. */
export function Dialog({ title, onClose, conceals, role = "dialog", children }: DialogProps): ReactNode {
  return (
    <ModalOverlay className="scrim" data-conceals={conceals} isOpen onOpenChange={onClose}>
      <Modal className="modal" data-role={role}>
        <AriaDialog className="dialog" role={role}>
          <Heading slot="title">{title}</Heading>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="dialog-actions cluster">{children}</div>;
}
