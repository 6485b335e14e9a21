import type { LucideIcon } from "lucide-react";
import { type ReactNode, Suspense, useRef, useState } from "react";
import { Button } from "../../../ui/button.tsx";
import { lazyComponent } from "../../../ui/lazy-component.tsx";

const Panel = lazyComponent(async () => (await import("./panel.tsx")).Panel);

interface PanelButtonProps {
  icon: LucideIcon;
  label: string;
  /** Shown after the label while the panel's setting is in use. */
  status?: string | undefined;
  /** The panel's content, which may suspend. */
  children: (close: () => void) => ReactNode;
}

/** A button of the toolbar whose panel loads when it is first opened. */
export function PanelButton({ icon, label, status, children }: PanelButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const trigger = useRef<HTMLSpanElement>(null);
  const close = (): void => setOpen(false);
  return (
    <span ref={trigger} className="panel-button">
      <Button
        variant="quiet"
        icon={icon}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        data-in-use={status === undefined ? undefined : true}
        onPress={() => setOpen(true)}
      >
        <span className="wide-only">{label}</span> {status && <bdi className="truncate">{status}</bdi>}
      </Button>
      <Suspense>
        {isOpen && (
          <Panel label={label} trigger={trigger} onClose={close}>
            {children(close)}
          </Panel>
        )}
      </Suspense>
    </span>
  );
}
