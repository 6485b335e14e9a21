import type { ReactNode, RefObject } from "react";
import { Dialog } from "react-aria-components/Dialog";
import { Popover } from "react-aria-components/Popover";
import "../../../ui/popover.css";
import "./panel.css";

interface PanelProps {
  label: string;
  trigger: RefObject<HTMLElement | null>;
  onClose: () => void;
  children: ReactNode;
}

export function Panel({ label, trigger, onClose, children }: PanelProps): ReactNode {
  return (
    <Popover
      className="popover list-panel"
      isOpen
      onOpenChange={onClose}
      triggerRef={trigger}
      placement="bottom start"
      offset={4}
    >
      <Dialog aria-label={label}>{children}</Dialog>
    </Popover>
  );
}
