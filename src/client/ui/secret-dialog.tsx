import { Trans } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { CopyButton } from "./copy-button.tsx";
import { Dialog, DialogActions } from "./dialog.tsx";
import "./secret-dialog.css";

interface SecretDialogProps {
  title: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Shows a key or a link that the server will not show again. */
export function SecretDialog({ title, secret, onClose, children }: SecretDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className="secret">
        <code dir="ltr">{secret}</code>
        <CopyButton text={secret} />
      </div>
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          <Trans>Done</Trans>
        </Button>
      </DialogActions>
    </Dialog>
  );
}
